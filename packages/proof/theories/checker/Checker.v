(* The checker of recorded runs, and its soundness. Each check returns the result of every
   condition, and the list of pairs that the run produces. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementEightPhase State GreedyPhases ForestPhases.
From Steiner12 Require Import SearchPhases.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Inductive condition :=
| ConditionA | ForestShape | ConditionB | ConditionC | ConditionD | Phase3b | Phase7 | Finish.

Section Checker.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).

Record report := Report { results : seq (condition * bool); solution : pair_list V }.

Definition is_accepted r := all snd (results r).

(* What a test prints: the violated conditions, and the cost of the run. *)
Definition summarize r := ([seq c.1 | c <- results r & ~~ c.2], compute_cost (solution r)).

(* In each check, starsN is the list of moves of the phase that collapses stars of at least N
   groups. The other arguments are the moves of the other phases, in order. *)
Definition check_rayward_smith stars4 stars3 pairs :=
  let F1 := apply_moves [::] stars4 in
  let F2 := apply_moves F1 stars3 in
  Report [:: (ConditionA, check_star_phase 4 [::] stars4 && check_star_phase 3 F1 stars3);
             (Finish, check_finish F2 pairs)]
    (catrev pairs F2).

Theorem check_rayward_smith_sound stars4 stars3 pairs
    (r := check_rayward_smith stars4 stars3 pairs) :
  is_accepted r -> rayward_smith_run adj R (solution r).
Proof.
case/and3P=> /andP[/check_star_phase_sound s4 /check_star_phase_sound s3] /check_finish_sound fin _.
by do 2 eexists; split; [apply: s4 | apply: s3 | apply: fin].
Qed.

Definition check_phases_4_to_6 (F : pair_list V) ps moves6 :=
  [:: (ForestShape, check_forest F ps);
      (ConditionB, check_maximum F ps);
      (ConditionC, check_no_replacement F ps);
      (ConditionD, check_phase6 (collapse F ps) moves6)].

Lemma check_phases_4_to_6_sound F ps moves6 : all snd (check_phases_4_to_6 F ps moves6) ->
  [/\ is_forest adj R F ps, is_maximum adj R F ps, forall qs, ~ is_comet_replacement adj R F ps qs &
      greedy_phase adj R (@index_below_one V) (has_least_index adj R) (collapse F ps)
      (apply_moves (collapse F ps) moves6)].
Proof.
case/and5P=> fps /check_maximum_sound maximality no_replacement /check_phase6_sound ph6 _.
by split=> // [|qs]; [rewrite -check_forestE | apply: check_no_replacement_sound].
Qed.

Definition check_six_phase stars5 stars4 ps moves6 pairs :=
  let F2 := apply_moves [::] stars5 in
  let F3 := apply_moves F2 stars4 in
  let F6 := apply_moves (collapse F3 ps) moves6 in
  Report [:: (ConditionA, check_star_phase 5 [::] stars5 && check_star_phase 4 F2 stars4),
             (Finish, check_finish F6 pairs)
           & check_phases_4_to_6 F3 ps moves6]
    (catrev pairs F6).

Theorem check_six_phase_sound stars5 stars4 ps moves6 pairs
    (r := check_six_phase stars5 stars4 ps moves6 pairs) :
  is_accepted r -> six_phase_run adj R (solution r).
Proof.
case/and3P=> /andP[/check_star_phase_sound s5 /check_star_phase_sound s4] /check_finish_sound fin.
by case/check_phases_4_to_6_sound=> fps maximality no_replacement ph6;
  apply: SixPhaseRun s5 s4 fps maximality no_replacement ph6 fin.
Qed.

Definition check_eight_phase stars7 stars5 stars4 trees3b ps moves6 trees7 pairs :=
  let F1 := apply_moves [::] stars7 in
  let F2 := apply_moves F1 stars5 in
  let F3 := apply_moves F2 stars4 in
  let F4 := apply_trees F3 trees3b in
  let F6 := apply_moves (collapse F4 ps) moves6 in
  let F7 := apply_trees F6 trees7 in
  Report [:: (ConditionA, [&& check_star_phase 7 [::] stars7, check_star_phase 5 F1 stars5
                            & check_star_phase 4 F2 stars4]),
             (Phase3b, check_search 6 4 9 (@check_no_cluster I) F3 trees3b),
             (Phase7, check_search 10 11 12 (@check_no_long_comet I) F6 trees7),
             (Finish, check_finish F7 pairs)
           & check_phases_4_to_6 F4 ps moves6]
    (catrev pairs F7).

Theorem check_eight_phase_sound stars7 stars5 stars4 trees3b ps moves6 trees7 pairs
    (r := check_eight_phase stars7 stars5 stars4 trees3b ps moves6 trees7 pairs) :
  is_accepted r -> eight_phase_run adj R (solution r).
Proof.
case/and5P=> /and3P[/check_star_phase_sound s7 /check_star_phase_sound s5 /check_star_phase_sound
  s4].
move=> /(check_search_sound (@check_no_cluster_sound I)) ph3b.
move=> /(check_search_sound (@check_no_long_comet_sound I)) ph7 /check_finish_sound fin.
case/check_phases_4_to_6_sound=> fps maximality no_replacement ph6.
exact: EightPhaseRun s7 s5 s4 ph3b fps maximality no_replacement ph6 ph7 fin.
Qed.
End Checker.
