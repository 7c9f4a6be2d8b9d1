(* Theorem 2: Six-Phase costs at most 5/4 of the optimum. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Classes Collapse Labelling Saving TouchedClasses.
From Steiner12 Require Import Phase3 Phase6 PendantForests Clusters Forests Parts LowerBound.
From Steiner12 Require Import Relabelling NoTerminals.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The parts that S decomposes into touch every label that S touches. *)
Lemma parts_coverage (T W : finType) (A : W -> {set T}) fork_set (S I : {set W}) :
  S \subset I :|: coverage fork_set I -> #|coverage A S| <= #|coverage (part_labels A fork_set) I|.
Proof.
move=> co; apply/subset_leq_card/(subset_trans (coverageS _ co));
  rewrite coverageU coverage_parts setUS //.
apply/bigcupsP=> f /bigcupP[c cI fc].
exact: subset_trans (sub_coverage _ fc) (sub_coverage (fun c => coverage A (fork_set c)) cI).
Qed.

(* O is the result of the run, and O' is any solution. *)
Theorem theorem2 : Theorem2.
Proof.
move=> V adj R adj_sym O [F2 F3 ps F8 s5 s4 fps maximality no_replacement ph6 fin].
split=> [|O' sp]; first exact: finish_is_solution fin.
case: (set_0Vmem R) => [e|[t tR]].
  subst R; rewrite (finish_no_terminals fin) (phase6_no_terminals ph6) (forest_no_terminals fps).
  by rewrite /= (star_phase_no_terminals s4) (star_phase_no_terminals s5) {1}/cost big_nil.
(* The labels are the groups after phase 2. *)
have [T [e ex cl TR c2]] := @relabel_after_stars _ _ _ _ 9 5 _ tR isT isT s5; subst F2.
have l0 := @base_extends_base _ _ T; have [nb _] := greedy_phase_postcondition s5.
have [nb3 _] := greedy_phase_postcondition s4.
(* The saving up to each checkpoint, and after the last. *)
have [l3 /(_ cl) cl3 [w3 c3 saving3]] := @saves_star_phase _ _ _ T 8 4 _ _ isT isT s4 l0.
have t3 v : #|touched_classes adj T F3 v| <= 3 by apply: touched_classes_after_stars s4 l3.
have [s35 _ [w5 c5 saving5]] := saves_forest l3 fps; have l5 := extends_base_mono s35 l3.
have [F6 [[s56 _ [w6 c6 saving6]] st6 ph6']] := @phase6_checkpoint _ _ _ T 4 _ _ isT ph6 l5.
have l6 := extends_base_mono s56 l5.
have [F7 [[s67 _ [w7 c7 saving7]] st7 ph7]] := @phase6_checkpoint _ _ _ T 3 _ _ isT ph6' l6.
have l7 := extends_base_mono s67 l6.
have [|s78 _ [w8 c8 _]] := @saves_greedy_phase _ _ _ T 0 _ _ _ _ isT _ ph7 l7.
  by move=> p; rewrite /piece_saves => ->.
have [_ _ [w9 c9 _]] := saves_finish_phase adj fin (extends_base_mono s78 l7).
(* The parts of O', and the main inequality for them. *)
have [S /(decompose_into_parts adj_sym)[I [fork_set [fo ne _ co size]]] low] :=
  solution_lower_bound adj_sym nb ex sp.
have refines35 := label_class_refines l3 s35; have refines56 := label_class_refines l5 s56.
have refines67 := label_class_refines l6 s67.
have fa c : {in fork_set c, forall f, adj c f} by move=> f /fo /andP[].
have f2 c f : f \in fork_set c -> #|touched_labels adj T f| = 2 by case/fo/andP=> _ /eqP.
have card_B_le3 v : #|label_class F3 @: touched_labels adj T v| <=
  3 by apply: label_classes_after_stars s4 l3.
pose w x := w3 x + w5 x + w6 x + w7 x.
have : 3 * #|coverage (part_labels (touched_labels adj T) fork_set) I| <=
  4 * weight_sum w setT + 5 * (#|I| + \sum_(c in I) #|fork_set c|).
  apply: (@coverage_saving_bound _ _ _ (label_class F3) card_B_le3 _ _ _ w (piece_count F3 ps predT)
    (piece_count F3 ps (has_shape 1 3))
    fork_set I (fun Z => 5 * class_rank (label_class F3) Z) _ refines35 refines56 refines67 f2)
      (subxx _) (@saturatedT _ _) (subsetT _).
  - apply: centre_coverage_bound card_B_le3 _ _ => [v|Z sZ];
      first exact: touched_classes_after_stars s5 l0.
    by apply: contraTT; rewrite -ltnNge => lt;
      rewrite (phase3_rank_gap nb s4 l0 sZ lt) // (base_class_rank ex).
  - move=> Z z7; have z6 := saturated_refines refines67 z7;
      have z5 := saturated_refines refines56 z6.
    move: (saving3 _ (saturated_refines refines35 z5)) (saving5 _ z5) (saving6 _ z6) (saving7 _ z7).
    by rewrite (base_class_rank ex) /weight_sum !big_split /=; clear; lia.
  - exact: phase5_rank l3 _ fps.
  - by move=> c _; apply: (checkpoint7_bound adj_sym l7 st7 (fa c)).
  - by move=> c /ne; apply: (checkpoint6_bound adj_sym l6 st6 (fa c)).
  - by move=> Z J; apply: (local_maximality l3 cl3 nb3 t3 fps maximality).
  move=> Z J c f sZ r0 c0 pJ eJ cJ fc.
  exact: (local_no_replacement l3 cl3 nb3 t3 fps no_replacement sZ r0 c0 pJ eJ cJ (fa _ _ fc)
    (f2 _ _ fc)).
move: (parts_coverage (touched_labels adj T) co) c2 c3 c5 c6 c7 c8 c9 low size TR
  (class_rank_lt_card (label_class O) (default_label T)).
by rewrite (base_class_rank ex) /weight_sum /w !big_split /=; clear; lia.
Qed.
