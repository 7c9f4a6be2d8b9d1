(* The algorithms as the manual defines them, and the statement that each of their runs is a run in
   the sense of Statement.v and StatementEightPhase.v. So the ratios hold for them.

   Those files allow more: a piece need not use every group that it touches, and stars may be
   collapsed in any order. Here pieces are whole, and the largest star is collapsed first. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementEightPhase.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Instance.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F T : pair_list V) (p q : piece V) (ps qs : seq (piece V)).

(* Each group that v touches contains one of the endpoints es. *)
Definition uses_all_groups F v (es : seq V) :=
  [forall u, adj v u && in_group R F u ==> has (connected F u) es].
Definition has_whole_centre F p := uses_all_groups F (centre p) (centre_endpoints p).
(* A whole piece is available, and its centre and its forks use all the groups that they touch. *)
Definition is_whole F p := [&& is_available adj R F p, has_whole_centre F p &
  all (fun f => uses_all_groups F f.1 [:: f.2.1; f.2.2]) (forks p)].

(* A phase collapses an edge between groups first, and otherwise a best eligible whole piece. *)
Inductive whole_phase (eligible : pred (piece V)) (no_worse : rel (piece V)) :
    pair_list V -> pair_list V -> Prop :=
| WholeStop F : no_inter_group_edge adj R F -> (forall p, is_whole F p -> ~~ eligible p) ->
    whole_phase eligible no_worse F F
| WholeEdge F u v F' : inter_group_edge adj R F u v ->
    whole_phase eligible no_worse ((u, v) :: F) F' -> whole_phase eligible no_worse F F'
| WholePiece F p F' : no_inter_group_edge adj R F -> is_whole F p -> eligible p ->
    (forall q, is_whole F q -> eligible q -> no_worse p q) ->
    whole_phase eligible no_worse (edges p ++ F) F' -> whole_phase eligible no_worse F F'.

(* While some star has at least s groups, collapse the largest. *)
Definition largest_star_phase s := whole_phase
  (fun p => nilp (forks p) && (s <= size (centre_endpoints p)))
  (fun p q => size (centre_endpoints q) <= size (centre_endpoints p)).

(* While some star or comet has a cost index below 1, collapse one with the least index. *)
Definition least_index_phase := whole_phase (@index_below_one V)
  (fun p q => size (edges p) * rank q <= size (edges q) * rank p).

(* Phases 4 and 5 consider only whole 3-stars, and comets that extend a whole 3-star by a fork. *)
Definition is_whole_forest F ps := is_forest adj R F ps && all (has_whole_centre F) ps.
Definition is_whole_maximum F ps := is_whole_forest F ps /\
  forall qs, is_whole_forest F qs -> all (has_shape 0 3) qs -> size qs <= size ps.
Definition is_exchange_result F ps := is_whole_maximum F ps /\
  forall qs, is_whole_forest F qs -> ~ is_comet_replacement adj R F ps qs.

Definition manual_rayward_smith_run T := exists2 F,
  largest_star_phase 3 [::] F & finish_phase R F T.

Inductive manual_six_phase_run T : Prop := ManualSixPhaseRun F2 F3 ps F6 of
    largest_star_phase 5 [::] F2                             (* phases 1 and 2 *)
  & largest_star_phase 4 F2 F3                               (* phase 3 *)
  & is_exchange_result F3 ps                                 (* phases 4 and 5 *)
  & least_index_phase (collapse F3 ps) F6                    (* phase 6 *)
  & finish_phase R F6 T.

Inductive manual_eight_phase_run T : Prop := ManualEightPhaseRun F2 F3 F4 ps F6 F7 of
    largest_star_phase 5 [::] F2                             (* phases 1 and 2 *)
  & largest_star_phase 4 F2 F3                               (* phase 3 *)
  & search_until adj R 6 4 9 (no_cluster adj R) F3 F4        (* phase 3b *)
  & is_exchange_result F4 ps                                 (* phases 4 and 5 *)
  & least_index_phase (collapse F4 ps) F6                    (* phase 6 *)
  & search_until adj R 10 11 12 (no_long_comet adj R) F6 F7  (* phase 7 *)
  & finish_phase R F7 T.
End Instance.

Definition ManualRunsAreRuns := forall (V : finType) (adj : rel V) R T, [/\
  manual_rayward_smith_run adj R T -> rayward_smith_run adj R T,
  manual_six_phase_run adj R T -> six_phase_run adj R T &
  manual_eight_phase_run adj R T -> eight_phase_run adj R T].

(* That statement is not vacuous. *)
Definition ManualRunsExist := forall (V : finType) (adj : rel V) R, [/\
  exists T, manual_rayward_smith_run adj R T,
  exists T, manual_six_phase_run adj R T &
  exists T, manual_eight_phase_run adj R T].
