(* Theorem 1: Rayward-Smith costs at most 4/3 of the optimum. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Collapse Labelling Saving TouchedClasses.
From Steiner12 Require Import LowerBound Relabelling NoTerminals.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Each node touches at most three labels, and at most two classes of the final partition h. So a
   cluster of p nodes that touch x <= 3p labels has 2 * saving >= rank >= x - p - 1. *)
Lemma rayward_smith_saving_bound (T W : finType) (A : W -> {set T}) h w
    (I : {set W}) (Z : {set T}) :
  (forall v, #|A v| <= 3) -> (forall v, #|h @: A v| <= 2) ->
  (forall Z, saturated h Z -> class_rank h Z <= 2 * weight_sum w Z) -> saturated h Z ->
  coverage A I \subset Z ->
  2 * #|coverage A I| <= 3 * weight_sum w Z + 4 * #|I|.
Proof.
move=> n3 n2 saving; have [n] := ubnP #|I|; elim: n I Z => // n IH I Z lt sZ IZ.
case: (set_0Vmem I) => [->|[c cI]]; first by rewrite coverage0 cards0.
have [K [Y [cK KI leY [sY YZ KY DY]]]] := component_class_bound sZ IZ cI.
have K0 : 0 < #|K| by apply/card_gt0P; exists c.
have lt' : #|I :\: K| < n by move: (card_split KI) K0 lt; clear; lia.
have : #|coverage A K| <= #|K| * 3.
  by rewrite -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum.
have : \sum_(v in K) #|h @: A v|.-1 <= #|K|.
  by rewrite -[#|K|]sum1_card; apply: leq_sum => v _; move: (n2 v); clear; lia.
move: (IH _ _ lt' (saturatedD sZ sY) DY) (card_coverage_split A KI) (saving _ sY) (class_rankE h Y)
  (subset_leq_card KY) leY K0.
by rewrite /weight_sum (sum_split _ YZ) (card_split KI); clear; lia.
Qed.

Theorem theorem1 : Theorem1.
Proof.
move=> V adj R adj_sym O [F1 [F2 [s4 s3 fin]]]; split=> [|O' sp];
  first exact: finish_is_solution fin.
case: (set_0Vmem R) => [e|[t tR]].
  by subst R;
    rewrite (finish_no_terminals fin) (star_phase_no_terminals s3) (star_phase_no_terminals s4)
    {1}/cost big_nil.
have [T [e ex _ TR c1]] := @relabel_after_stars _ _ _ _ 8 4 _ tR isT isT s4; subst F1.
have l0 := @base_extends_base _ _ T; have [nb _] := greedy_phase_postcondition s4.
have [l2 _ [w c2 saving]] := @saves_star_phase _ _ _ T 6 3 _ _ isT isT s3 l0.
have [_ _ [w' c3 _]] := saves_finish_phase adj fin l2.
have [S _ low] := solution_lower_bound adj_sym nb ex sp.
have : 2 * #|coverage (touched_labels adj T) S| <= 3 * weight_sum w setT + 4 * #|S|.
  apply: (@rayward_smith_saving_bound _ _ _ (label_class F2)) (@saturatedT _ _) (subsetT _)
    => [v|v|Z /saving].
  - exact: touched_classes_after_stars s4 l0.
  - exact: label_classes_after_stars s3 l2.
  by rewrite (base_class_rank ex) /weight_sum; clear; lia.
move: c1 c2 c3 low TR (class_rank_lt_card (label_class O) (default_label T));
  rewrite (base_class_rank ex) /weight_sum; clear; lia.
Qed.
