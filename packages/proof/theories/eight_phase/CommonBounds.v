(* The steps that Theorems 3 and 4 share: the cost of the largest stars, the bounds after phase 3b,
   and the main inequality of Theorem 2. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Connectivity Collapse Labelling Saving.
From Steiner12 Require Import TouchedClasses Phase6 PendantForests Clusters Forests LowerBound.
From Steiner12 Require Import Relabelling Slack.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section LargeStars.
Variables (V : finType) (adj : rel V) (R : {set V}).

Lemma star_phase_cat F F1 F2 : star_phase adj R 7 F F1 -> star_phase adj R 5 F1 F2 ->
  star_phase adj R 5 F F2.
Proof.
elim=> {F F1} [//|F u v F' b _ IH /IH|F p F' nb av /andP[f0 big] _ _ IH /IH];
  first exact: GreedyEdge.
by apply: GreedyPiece => //; rewrite f0 (leq_trans _ big).
Qed.

(* The stars of at least seven groups cost at most 7/6 per unit of rank, and leave m <= 6f + 1
   groups, where f = cost O + 1 - #|R|. The rest of phase 2 costs at most 5/4 per unit of rank. *)
Lemma relabel_after_large_stars F1 F2 (O : pair_list V) t0 : symmetric adj -> t0 \in R ->
  is_solution R O ->
  star_phase adj R 7 [::] F1 -> star_phase adj R 5 F1 F2 -> exists T : labelling R,
  [/\ base_state T = F2, is_injective_labelling T, pairs_in_groups R F2 & exists2 m,
  m <= #|R| /\ #|T| <= m &
      m <= 1 + 6 * (cost adj O + 1 - #|R|) /\
      12 * cost adj F2 <= 14 * (#|R| - m) + 15 * (m - #|T|)].
Proof.
move=> adj_sym tR sp s7 s5.
have [T [e ex cl _ _]] := @relabel_after_stars _ _ _ _ 9 5 _ tR isT isT (star_phase_cat s7 s5);
  exists T; split=> //.
have [U [e1 ex1 _ UR c1]] := @relabel_after_stars _ _ _ _ 10 7 _ tR isT isT s7; subst F1 F2.
have l0 := @base_extends_base _ _ U; have [nb _] := greedy_phase_postcondition s7.
have [l2 _ [w c2 /(_ _ (@saturatedT _ _)) saving]] :=
  @saves_star_phase _ _ _ U 9 5 _ _ isT isT s5 l0.
have [S _ low] := solution_lower_bound adj_sym nb ex1 sp.
have six : #|coverage (touched_labels adj U) S| <= #|S| * 6.
  rewrite -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => v _.
  exact: touched_classes_after_stars s7 l0.
have TU : #|T| <= #|@label_class _ _ U (base_state T) @: setT|.
  rewrite -(@card_imset _ _ (fun x : T => node_class U (base_state T) (representative x)))
    => [|x y /eqP]; last first.
    by rewrite node_class_eq ?representative_in_group //; apply: ex.
  apply/subset_leq_card/subsetP=> _ /imsetP[x _ ->].
  by rewrite -(label_class_node_class l0 l2 (representative_in_group _ x)) imset_f.
move: (class_rankE (@label_class _ _ U (base_state T)) setT); rewrite cardsT => eU;
  rewrite (base_class_rank ex1) in c2 saving.
by exists #|U|; move: UR c1 c2 saving low six TU eU; clear; lia.
Qed.
End LargeStars.

Section AfterPhase3b.
(* F3 and F4 are the states after phases 3 and 3b, and w3 and w4 are their savings. *)
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Variables (F3 F4 : pair_list V) (w3 w4 : T -> nat).
Notation label_class := (@label_class _ _ T).
Notation touched_labels := (touched_labels adj T).
Hypotheses (l4 : extends_base T F4) (t3 : forall v, #|touched_classes adj T F4 v| <= 3).

Lemma early_phase_bounds_hold F1 : is_injective_labelling T -> extends_base T F3 ->
  {subset F3 <= F4} ->
  star_phase adj R 5 F1 (base_state T) -> star_phase adj R 4 (base_state T) F3 ->
  (forall Z, saturated (label_class F3) Z ->
     8 * class_rank (label_class F3) Z <=
     8 * class_rank (label_class (base_state T)) Z + 12 * weight_sum w3 Z) ->
  (forall Z, saturated (label_class F4) Z ->
     5 * class_rank (label_class F4) Z <=
     5 * class_rank (label_class F3) Z + 9 * weight_sum w4 Z) ->
  early_phase_bounds touched_labels (label_class F3) (label_class F4) w3 w4.
Proof.
move=> ex l3 s34 s5 s4 saving3 saving4; split=> // [|v|v|v|Z /saving3].
- exact: label_class_refines.
- exact: touched_classes_after_stars s5 (@base_extends_base _ _ T).
- exact: label_classes_after_stars s4 l3.
- exact: leq_trans (subset_leq_card (touched_labels_image adj v l4)) (t3 v).
by rewrite (base_class_rank ex); clear; lia.
Qed.

(* ps is the forest of phase 5, F6 and F7 are the checkpoints, and w is the saving up to F7. *)
Variables (ps : seq (piece V)) (F6 F7 : pair_list V) (w : T -> nat).
Variables (I : {set V}) (fork_set : V -> {set V}).
Notation F5 := (collapse F4 ps).

(* The main inequality of Theorem 2 still holds at checkpoint 7. *)
Lemma coverage_saving_bound_3b : symmetric adj ->
  early_phase_bounds touched_labels (label_class F3) (label_class F4) w3 w4 ->
  pairs_in_groups R F4 -> no_inter_group_edge adj R F4 ->
  is_forest adj R F4 ps -> is_maximum adj R F4 ps ->
  (forall qs, ~ is_comet_replacement adj R F4 ps qs) ->
  {subset F5 <= F6} -> {subset F6 <= F7} -> no_saving_piece adj R 4 F6 ->
  no_saving_piece adj R 3 F7 ->
  (forall c f, f \in fork_set c -> adj c f && (#|touched_labels f| == 2)) ->
  {in I, forall c, #|touched_labels c| == 2 -> fork_set c != set0} ->
  (forall Z, saturated (label_class F7) Z ->
     12 * (weight_sum w3 Z + weight_sum w4 Z) + 2 * class_rank (label_class F5) Z + class_rank
     (label_class F6) Z + 3 * class_rank (label_class F7) Z <=
     12 * weight_sum w Z + 6 * class_rank (label_class F4) Z) ->
  forall (K : {set V}) Z, K \subset I -> saturated (label_class F7) Z ->
  coverage (part_labels touched_labels fork_set) K \subset Z ->
  3 * #|coverage (part_labels touched_labels fork_set) K| <=
  4 * weight_sum w Z + 5 * (#|K| + \sum_(c in K) #|fork_set c|).
Proof.
move=> adj_sym bounds cl4 nb4 fps maximality no_replacement s56 s67 st6 st7 fo ne saving_bound.
have s45 : {subset F4 <= F5} by apply: subset_collapse.
have l5 := extends_base_mono s45 l4; have l6 := extends_base_mono s56 l5.
have l7 := extends_base_mono s67 l6.
have refines45 := label_class_refines l4 s45; have refines56 := label_class_refines l5 s56.
have refines67 := label_class_refines l6 s67.
have fa c : {in fork_set c, forall f, adj c f} by move=> f /fo /andP[].
have f2 c f : f \in fork_set c -> #|touched_labels f| = 2 by case/fo/andP=> _ /eqP.
apply: (@coverage_saving_bound _ _ _ (label_class F4) (card_B_le3 bounds) _ _ _ w
  (piece_count F4 ps predT) (piece_count F4 ps (has_shape 1 3))
  fork_set I _ (centre_coverage_bound_3b bounds) refines45 refines56 refines67 f2).
- move=> Z z7; have z4 :=
    saturated_refines refines45 (saturated_refines refines56 (saturated_refines refines67 z7)).
  by move: (saving_bound _ z7) (early_rate bounds z4); clear; lia.
- exact: phase5_rank l4 _ fps.
- by move=> c _; apply: (checkpoint7_bound adj_sym l7 st7 (fa c)).
- by move=> c /ne; apply: (checkpoint6_bound adj_sym l6 st6 (fa c)).
- by move=> Z J; apply: (local_maximality l4 cl4 nb4 t3 fps maximality).
move=> Z J c f sZ r0 c0 pJ eJ cJ fc.
exact: (local_no_replacement l4 cl4 nb4 t3 fps no_replacement sZ r0 c0 pJ eJ cJ (fa _ _ fc)
  (f2 _ _ fc)).
Qed.
End AfterPhase3b.
