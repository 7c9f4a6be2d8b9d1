(* Theorem 4: Eight-Phase costs at most 5/4 - 1/10^8 of the optimum. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase Tactics Coverage Classes Collapse.
From Steiner12 Require Import Labelling Saving TouchedClasses Phase6 Clusters Forests Parts.
From Steiner12 Require Import LowerBound NoTerminals SixPhaseRatio Search Slack CommonBounds.
From Steiner12 Require Import StopConditions Irregularity TightClusters TightClusterCount.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* O is the result of the run, and O' is any solution. *)
Theorem theorem4 : Theorem4.
Proof.
move=> V adj R adj_sym O
  [F1 F2 F3 F4 ps F7' F8 s7 s5 s4 sw4 fps maximality no_replacement ph6 sw8 fin].
split=> [|O' sp]; first exact: finish_is_solution fin.
case: (set_0Vmem R) => [e|[t0 tR]].
  subst R; rewrite (finish_no_terminals fin) (search_no_terminals sw8) (phase6_no_terminals ph6)
    (forest_no_terminals fps).
  rewrite [collapse _ _]/= (search_no_terminals sw4) (star_phase_no_terminals s4)
    (star_phase_no_terminals s5) (star_phase_no_terminals s7).
  by rewrite {1}/cost big_nil; clear; lia.
have [T [e ex cl [m mR c2]]] := relabel_after_large_stars adj_sym tR sp s7 s5; subst F2.
have l0 := @base_extends_base _ _ T; have [nb _] := greedy_phase_postcondition s5.
(* The saving up to each checkpoint. After checkpoint 7, each unit of rank saves at least 1/12. *)
have [l3 /(_ cl) cl3 [w3 c3 saving3]] := @saves_star_phase _ _ _ T 8 4 _ _ isT isT s4 l0.
have [s34 /(_ cl3) cl4 [w4 c4 saving4]] := @saves_search _ _ _ _ T 4 5 9 _ _ _ erefl isT sw4 l3.
have l4 := extends_base_mono s34 l3; have no4 := search_postcondition sw4; have [nb4 _ _ _] := no4.
have t3 v : #|touched_classes adj T F4 v| <= 3 := no_four_star l4 no4 v.
have [s45 _ [w5 c5 saving5]] := saves_forest l4 fps; have l5 := extends_base_mono s45 l4.
have [F6 [[s56 _ [w6 c6 saving6]] st6 ph6']] := @phase6_checkpoint _ _ _ T 4 _ _ isT ph6 l5.
have l6 := extends_base_mono s56 l5.
have [F7 [[s67 _ [w7 c7 saving7]] st7 ph7]] := @phase6_checkpoint _ _ _ T 3 _ _ isT ph6' l6.
have l7 := extends_base_mono s67 l6.
have [s78 _ [w8 c8 saving8]] : saves_twelfths adj T 1 F7 F8.
  apply: saves_trans (l7) _ (@saves_search _ _ _ _ T 11 1 12 _ _ _ erefl isT sw8).
  apply: saves_greedy_phase ph7 l7 => // p.
  by rewrite /piece_saves /index_below_one /rank size_endpoints size_edges; move: (size _) (size _);
    clear; lia.
have l8 := extends_base_mono s78 l7; have [_ _ [w9 c9 _]] := saves_finish_phase adj fin l8.
(* The parts of O', and what the phases establish about them. *)
have [S /(decompose_into_parts adj_sym)[I [fork_set [fo ne IS co size]]] low] :=
  island_lower_bound adj_sym nb ex sp.
have refines45 := label_class_refines l4 s45; have refines56 := label_class_refines l5 s56.
have refines67 := label_class_refines l6 s67; have refines78 := label_class_refines l7 s78.
have refines48 : refines (@label_class _ _ T F4) (label_class F8).
  by move=> x y /refines45 /refines56 /refines67 /refines78.
have fa c : {in fork_set c, forall f, adj c f} by move=> f /fo /andP[].
have f2 c f : f \in fork_set c -> #|touched_labels adj T f| = 2 by case/fo/andP=> _ /eqP.
have bounds := early_phase_bounds_hold l4 t3 ex l3 s34 s5 s4 saving3 saving4.
pose w x := w3 x + w4 x + w5 x + w6 x + w7 x.
pose weighted_rank Z := 12 * (weight_sum w3 Z + weight_sum w4 Z) +
  2 * class_rank (@label_class _ _ T (collapse F4 ps)) Z + class_rank (label_class F6) Z.
have saving_bound Z : saturated (label_class F7) Z ->
  weighted_rank Z + 3 * class_rank (label_class F7) Z <=
  12 * weight_sum w Z + 6 * class_rank (label_class F4) Z.
  move=> z7; have z6 := saturated_refines refines67 z7; have z5 := saturated_refines refines56 z6.
  by move: (saving5 _ z5) (saving6 _ z6) (saving7 _ z7);
    rewrite /weighted_rank /weight_sum !big_split /=; clear; lia.
(* The clusters after phase 7 have slack or are tight. *)
have := @cluster_decomposition _ _ (touched_labels adj T) adj (label_class F4) (label_class F8) S I
  fork_set adj_sym refines48 (card_B_le3 bounds) fo ne IS co _ w w8 weighted_rank _ _ _ I setT
  (subxx _) (@saturatedT _ _) (subsetT _).
case=> [c Fk /subsetP s|K Y KI /(saturated_refines refines78)|K Y KI
  /(saturated_refines refines78) /(saturated_refines refines67)|Y sY||].
- apply: leq_trans (checkpoint7_bound adj_sym l7 st7 (fun f h => fa c f (s f h))).
  rewrite coverage_class_image -imsetU; set X := _ :|: _.
  by move: (class_rank_refines X refines78) (class_rankE (label_class F7) X)
    (class_rankE (label_class F8) X); clear; lia.
- exact: (coverage_saving_bound_3b l4 t3 adj_sym bounds cl4 nb4 fps maximality no_replacement s56
    s67 st6 st7 fo ne saving_bound KI).
- apply: (irregularity_bound_all bounds refines45 refines56 f2 (phase5_rank l4 fps) _ _ _ _ KI).
  + by move=> c /ne; apply: (checkpoint6_bound adj_sym l6 st6 (fa c)).
  + by move=> c _; apply: (checkpoint6_linear_bound adj_sym l6 st6 (fa c)).
  + by move=> Z J; apply: (local_maximality l4 cl4 nb4 t3 fps maximality).
  move=> Z J c f sZ r0 c0 pJ eJ cJ fc.
  exact: (local_no_replacement l4 cl4 nb4 t3 fps no_replacement sZ r0 c0 pJ eJ cJ (fa _ _ fc)
    (f2 _ _ fc)).
- by move: (saving_bound _ (saturated_refines refines78 sY)) (saving8 _ sY); rewrite /weight_sum;
    clear; lia.
- by rewrite setDv coverage0 -setI_eq0 set0I.
move=> Ts [Slack [Tight [ti dis ri re al]]].
(* So the size of S is bounded by the slack and the number of islands. *)
pose max_island_count :=
  (cost adj O' + 1 - #|R| - #|S|).+1 - #|~: coverage (touched_labels adj T) S|.
have count_bound : #|S| <= 5 * 1201 * #|Slack| + 601 * max_island_count.
  apply: (@solution_node_bound _ _ (touched_labels adj T) adj (label_class F4) (label_class F8) S
    adj_sym _ _ _ max_island_count _ Ts Slack Tight _ dis re).
  - exact: (no_adjacent_three_stars l4 (fun v => touched_labels_image adj v l4) no4).
  - exact: (no_five_adjacent_stars adj_sym l4 (fun v => touched_labels_image adj v l4) no4).
  - exact: (no_three_branches adj_sym l8 (fun v => touched_labels_image adj v l8)
      (search_postcondition sw8)).
  - by move=> X chi /low; rewrite /max_island_count; lia_cardinals.
  - by move=> Y /ti[].
  by move=> v /(exists_part co)[c]; apply: al.
have total : cost adj O + (weight_sum w setT + weight_sum w8 setT) <=
  cost adj (base_state T) + 2 * #|T|.-1.
  move: c3 c4 c5 c6 c7 c8 c9 (class_rank_lt_card (label_class O) (default_label T)).
  by rewrite (base_class_rank ex) /weight_sum /w !big_split /=; clear; lia.
have opt : #|R| + #|S| + #|~: coverage (touched_labels adj T) S|.-1 <= cost adj O' + 1.
  by move: (low _ (fun=> tt) (fun _ _ _ _ _ => erefl)); lia_cardinals.
move: count_bound ri (parts_coverage (touched_labels adj T) co) size total c2 mR opt
  (class_rank_lt_card (label_class O) (default_label T))
  (cardsC (coverage (touched_labels adj T) S)).
by rewrite /slack_covers /max_island_count /fork_count; lia_cardinals.
Qed.
