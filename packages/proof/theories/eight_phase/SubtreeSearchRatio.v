(* Theorem 3: the algorithm with exhaustive searches has the ratio 5/4 - 1/200000. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase StatementSubtreeSearch Coverage Classes.
From Steiner12 Require Import Collapse Labelling Saving TouchedClasses Clusters Forests Parts.
From Steiner12 Require Import LowerBound NoTerminals SixPhaseRatio Search GroupCount Slack.
From Steiner12 Require Import CommonBounds.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* The final sum. k is the rank of a solution, f the optimum's cost beyond the terminals, and u the
   number of pieces of phase 5. The r are ranks, and the s are savings, at the numbered states. *)
Lemma subtree_search_inequality k f r4 u r6 r7 r8 s4 s7 s8 :
  3 * k <= 4 * s7 + 5 * f ->
  30 * k + 16 * r4 <= 60 * s4 + 30 * u + 60 * f ->
  12 * s4 + 4 * u + r6 + 3 * r7 <= 12 * s7 + 4 * r4 ->
  5 * r4 <= 9 * s4 -> r4 + 2 * u <= r6 -> r8 <= r7 + 150 * s8 ->
  4 * 500 * (k - r4) <= (9 * 500 + 4 + 9) * f ->
  2 * 500 * (k - r6) <= (3 * 500 + 2 + 3) * f ->
  149 * 500 * (k - r8) <= (150 * 500 + 149 + 150) * f ->
  20 * 1000 * (3 * k) + 3 * f <= 20 * 1000 * (4 * (s7 + s8) + 5 * f).
Proof. lia. Qed.

(* O is the result of the run, and O' is any solution. *)
Theorem theorem3 : Theorem3.
Proof.
move=> V adj R t adj_sym t1000 O
  [F1 F2 F3 F4 ps F6 F7 F8 s7 s5 s4 sw4 fps maximality no_replacement sw6 sw7 sw8 fin].
split=> [|O' sp]; first exact: finish_is_solution fin.
case: (set_0Vmem R) => [e|[t0 tR]].
  subst R; rewrite (finish_no_terminals fin) (search_no_terminals sw8) (search_no_terminals sw7)
    (search_no_terminals sw6) (forest_no_terminals fps).
  rewrite [collapse _ _]/= (search_no_terminals sw4) (star_phase_no_terminals s4)
    (star_phase_no_terminals s5) (star_phase_no_terminals s7).
  by rewrite {1}/cost big_nil muln0; apply: leq0n.
have [T [e ex cl [m mR c2]]] := relabel_after_large_stars adj_sym tR sp s7 s5; subst F2.
have t5 : 5 < t by apply: leq_trans t1000.
have l0 := @base_extends_base _ _ T; have [nb _] := greedy_phase_postcondition s5.
(* The saving of each phase. *)
have [l3 /(_ cl) cl3 [w3 c3 saving3]] := @saves_star_phase _ _ _ T 8 4 _ _ isT isT s4 l0.
have [s34 /(_ cl3) cl4 [w4 c4 saving4]] := @saves_search _ _ _ _ T 4 5 9 _ _ _ erefl isT sw4 l3.
have l4 := extends_base_mono s34 l3; have no4 := search_postcondition sw4.
have nb4 := exhausted_no_inter_group_edge no4.
have t3 v : #|touched_classes adj T F4 v| <= 3 := exhausted_touched_classes v t5 l4 no4.
have [s45 _ [w5 c5 saving5]] := saves_forest l4 fps; have l5 := extends_base_mono s45 l4.
have [s56 _ [w6 c6 saving6]] := @saves_search _ _ _ _ T 2 1 3 _ _ _ erefl isT sw6 l5.
have l6 := extends_base_mono s56 l5.
have [s67 _ [w7 c7 saving7]] := @saves_search _ _ _ _ T 3 1 4 _ _ _ erefl isT sw7 l6.
have l7 := extends_base_mono s67 l6.
have [s78 _ [w8 c8 saving8]] := @saves_search _ _ _ _ T 149 1 150 _ _ _ erefl isT sw8 l7.
have l8 := extends_base_mono s78 l7.
have [_ _ [w9 c9 _]] := saves_finish_phase adj fin l8.
have st6 := exhausted_checkpoint6 t5 (search_postcondition sw6).
have st7 := exhausted_checkpoint7 t5 (search_postcondition sw7).
have [S /(decompose_into_parts adj_sym)[I [fork_set [fo ne _ co size]]] low] :=
  solution_lower_bound adj_sym nb ex sp.
have refines56 := label_class_refines l5 s56; have refines67 := label_class_refines l6 s67.
have bounds := early_phase_bounds_hold l4 t3 ex l3 s34 s5 s4 saving3 saving4.
pose w x := w3 x + w4 x + w5 x + w6 x + w7 x.
have saving_bound Z : saturated (label_class F7) Z ->
  12 * (weight_sum w3 Z + weight_sum w4 Z) + 2 * class_rank (label_class (collapse F4 ps)) Z +
    class_rank (label_class F6) Z + 3 * class_rank (label_class F7) Z <=
      12 * weight_sum w Z + 6 * class_rank (label_class F4) Z.
  move=> z7; have z6 := saturated_refines refines67 z7; have z5 := saturated_refines refines56 z6.
  by move: (saving5 _ z5) (saving6 _ z6) (saving7 _ z7); rewrite /weight_sum !big_split /=; clear;
    lia.
(* The ratio 5/4 holds already when the search at cost index 3/4 ends. *)
have main := coverage_saving_bound_3b l4 t3 adj_sym bounds cl4 nb4 fps maximality no_replacement s56
  s67 st6 st7 fo ne saving_bound (subxx _) (@saturatedT _ _) (subsetT _).
(* The slack of phases 3 to 4, over the whole instance. *)
pose K := large_centres (touched_labels adj T) S; have KS : K \subset S := large_centres_sub _ S.
have [|J [pJ _ [slack _]]] :=
  centre_coverage_slack bounds (@saturatedT _ _) (subsetT (coverage _ K)).
  by move=> c /setIdP[].
have rest : #|coverage (touched_labels adj T) S| <=
  #|coverage (touched_labels adj T) K| + #|S :\: K| * 2.
  apply: leq_trans (card_coverage_split _ KS) _; rewrite leq_add2l -sum_nat_const;
    apply: leq_trans (card_coverage_le _ _) _.
  by apply: leq_sum => c /setDP[cS]; rewrite inE cS -leqNgt.
have J5 := local_maximality l4 cl4 nb4 t3 fps maximality (@saturatedT _ _) pJ (subsetT _).
have r5 := phase5_rank l4 fps (@saturatedT _ _).
(* Each of three searches bounds the number of groups. *)
have group_count F :
  #|@label_class _ _ T F @: setT|.-1 = #|T|.-1 - class_rank (@label_class _ _ T F) setT.
  by rewrite -cardsT -(class_rankE (@label_class _ _ T F) setT); clear; lia.
have := @group_count_bound _ _ _ T _ _ _ _ adj_sym l8 (search_postcondition sw8) 500 _ isT t1000 isT
  sp.
have := @group_count_bound _ _ _ T _ _ _ _ adj_sym l6 (search_postcondition sw6) 500 _ isT t1000 isT
  sp.
have := @group_count_bound _ _ _ T _ _ _ _ adj_sym l4 no4 500 _ isT t1000 isT sp.
rewrite !group_count => d4 d6 d8.
have := @subtree_search_inequality _ _ _ (weight_sum (piece_count F4 ps predT) (setT : {set T})) _
  (class_rank (@label_class _ _ T F7) setT) _
  (weight_sum w3 setT + weight_sum w4 setT) (weight_sum w setT) (weight_sum w8 setT) _ _ _ _ _ _ d4
    d6 d8.
move/(_ _ _ _ _ _ _)/wrap=> [||||||acc].
- by move: main (parts_coverage (touched_labels adj T) co) size low; clear; lia.
- by move: slack rest J5 low (card_split KS); clear; lia.
- by move: (saving_bound _ (@saturatedT _ _)) r5; clear; lia.
- exact: early_rate bounds _ (@saturatedT _ _).
- by move: r5 (class_rank_refines setT refines56); clear; lia.
- by move: (saving8 _ (@saturatedT _ _)); rewrite /weight_sum; clear; lia.
have total : cost adj O + (weight_sum w setT + weight_sum w8 setT) <=
  cost adj (base_state T) + 2 * #|T|.-1.
  move: c3 c4 c5 c6 c7 c8 c9 (class_rank_lt_card (label_class O) (default_label T)).
  by rewrite (base_class_rank ex) /weight_sum /w !big_split /=; clear; lia.
have opt : #|R| <= cost adj O' + 1 by move: low; clear; lia.
by move: acc total c2 mR opt (class_rank_lt_card (label_class O) (default_label T)); clear; lia.
Qed.
