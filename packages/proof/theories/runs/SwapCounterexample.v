(* A run of swap that costs 54 on crossed:blocks=4, and a solution that costs 43. The checker
   verifies each phase by computation. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementManual StatementSwap Collapse WholePieces State.
From Steiner12 Require Import GreedyPhases ForestPhases NumberedInstances.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section EmptyPhases.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).
Implicit Types (F : pair_list V) (ps : seq (piece V)).

(* Every comet closes a cycle, whichever piece of ps is removed. *)
Definition check_no_swap F ps :=
  let roots := [seq find_root (collapse F (take i ps ++ drop i.+1 ps)) | i <- iota 0 (size ps)] in
  for_all_pieces 1 (take_snapshot F)
    (fun q => if has_shape 1 3 q then all (fun f => ~~ uniq (map f (endpoints q))) roots else true).

Lemma check_no_swap_sound F ps qs : check_no_swap F ps -> ~ is_swap adj R F ps qs.
Proof.
move=> e [l1 [p [l2 [q [eps _ -> comet /andP[/and4P[_ av /and4P[_ _ _ /andP[_ pw]] _] _]]]]]].
have one_fork : size (forks q) <= 1 by case/andP: comet => /eqP->.
move: (for_all_pieces_sound e av one_fork); rewrite comet all_map => /allP/(_ (size l1)).
rewrite mem_iota eps size_cat addnS ltnS leq_addr => /(_ isT) /=.
by rewrite take_size_cat // -cat_rcons drop_size_cat ?size_rcons // uniq_rootsE pw.
Qed.

Lemma empty_phase_sound eligible selectable no_worse F :
  greedy_phase adj R eligible selectable F F -> whole_phase adj R eligible no_worse F F.
Proof. by case/greedy_phase_postcondition=> nb none; apply: WholeStop => // p /andP[/none]. Qed.

(* A run in which only phase 4 and the finish add pairs. *)
Definition check_swap_run ps pairs := [&&
  check_star_phase 5 ([::] : pair_list V) [::] && check_star_phase 4 ([::] : pair_list V) [::],
  [&& all (has_shape 0 3) ps, check_forest [::] ps & check_maximum [::] ps],
  check_no_swap [::] ps,
  check_phase6 (collapse [::] ps) [::] &
  check_finish (collapse [::] ps) pairs].

Lemma check_swap_run_sound ps pairs : check_swap_run ps pairs ->
  swap_run adj R (catrev pairs (collapse [::] ps)).
Proof.
case/and5P=> /andP[/check_star_phase_sound s5 /check_star_phase_sound s4].
move=> /and3P[three_stars fps /check_maximum_sound maximality] ph5 /check_phase6_sound ph6.
move/check_finish_sound; rewrite check_forestE in fps.
apply: SwapRun (empty_phase_sound _ s5) (empty_phase_sound _ s4) three_stars _ _
  (empty_phase_sound _ ph6).
  split=> [|qs /andP[/maximality] //].
  exact: forest_is_whole (greedy_phase_postcondition s4).2 fps.
by apply: SwapStop => qs; apply: check_no_swap_sound.
Qed.
End EmptyPhases.

Definition crossed_instance := @ListedInstance [finType of 'I_52] crossed_adj (list_nodes 51)
  [seq v : 'I_52 <- list_nodes 51 | v < 32] (@list_nodes_complete 51)
  (@memoize_nodes 51) (@memoize_nodesE 51).

Lemma crossed_terminalsE : crossed_terminals = terminal_set crossed_instance.
Proof. by apply/setP=> v; rewrite !in_set mem_filter list_nodes_complete andbT. Qed.

Definition block_node i k := make_node 51 (crossed_node i k).

Definition repeat_in_blocks (pairs : seq (nat * nat)) :=
  [seq (block_node i e.1, block_node i e.2) | i <- iota 0 4, e <- pairs].

(* The pairs between the nodes k of consecutive blocks. *)
Definition link_blocks k := [seq (block_node i k, block_node i.+1 k) | i <- iota 0 3].

(* Phase 4 chooses p and q in each block. *)
Definition chosen_stars :=
  [seq Piece (block_node i s.1) (map (block_node i) s.2) [::]
  | i <- iota 0 4, s <- [:: (8, [:: 0; 1; 3]); (9, [:: 1; 2; 4])]].

Definition finish_pairs :=
  repeat_in_blocks [:: (0, 5); (0, 6); (0, 7)] ++ link_blocks 0.

(* The edges at every x, y and f. *)
Definition cheaper_solution :=
  repeat_in_blocks (drop 6 crossed_block_edges) ++ link_blocks 10.

Lemma swap_run_checked : @check_swap_run crossed_instance chosen_stars finish_pairs.
Proof. vm_cast_no_check (erefl true). Qed.

Theorem swap_counterexample : SwapCounterexample.
Proof.
rewrite /SwapCounterexample crossed_terminalsE; split.
  exists (catrev finish_pairs (collapse [::] chosen_stars)).
    exact: check_swap_run_sound swap_run_checked.
  by rewrite -(@compute_costE crossed_instance); vm_compute.
exists cheaper_solution; last by rewrite -(@compute_costE crossed_instance); vm_compute.
by apply: finish_is_solution (@check_finish_sound crossed_instance cheaper_solution [::] _);
  vm_compute.
Qed.
