(* The statement of Theorem 3: the ratio 5/4 - 1/200000 of an algorithm that searches all trees of
   up to t >= 1000 free nodes. It is not practical, and has no implementation.
   This file extends Statement.v and StatementEightPhase.v. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementEightPhase.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Instance.
Variables (V : finType) (adj : rel V) (R : {set V}) (t : nat).

(* An exhaustive search collapses trees of cost index at most a/b until none is left. *)
Definition no_improving_tree a b F := forall E, ~ is_improving_tree adj R t a b F E.
Definition exhaustive_search a b := search_until adj R t a b (no_improving_tree a b).

Inductive subtree_search_run (T : pair_list V) : Prop := SubtreeSearchRun F1 F2 F3 F4 ps F6 F7 F8 of
    star_phase adj R 7 [::] F1 & star_phase adj R 5 F1 F2  (* phases 1 and 2 *)
  & star_phase adj R 4 F2 F3                               (* phase 3 *)
  & exhaustive_search 4 9 F3 F4                            (* phase 3b *)
  & is_forest adj R F4 ps & is_maximum adj R F4 ps         (* phase 4 *)
  & (forall qs, ~ is_comet_replacement adj R F4 ps qs)     (* phase 5 *)
  & exhaustive_search 2 3 (collapse F4 ps) F6              (* these three replace phase 6 *)
  & exhaustive_search 3 4 F6 F7
  & exhaustive_search 149 150 F7 F8
  & finish_phase R F8 T.
End Instance.

(* The ratio is 5/4 - 1/200000 = 1.249995. *)
Definition Theorem3 := forall (V : finType) (adj : rel V) R t, symmetric adj -> 1000 <= t ->
  forall T, subtree_search_run adj R t T -> within_ratio adj R (250 * 1000 - 1) (200 * 1000) T.

(* The theorem is not vacuous. *)
Definition SubtreeSearchRunsExist := forall (V : finType) (adj : rel V) R t, exists T,
  subtree_search_run adj R t T.
