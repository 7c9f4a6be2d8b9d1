(* The statement that the variant swap of phase 5, which the preprint's proof uses, can exceed 5/4.
   It extends StatementManual.v, so the run is one of the algorithm as the manual defines it. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementManual.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Instance.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F T : pair_list V) (ps qs : seq (piece V)).

(* The forest qs results from ps by replacing one 3-star with a (1,3)-comet. *)
Definition is_swap F ps qs := exists prefix p suffix q, [/\
  ps = prefix ++ p :: suffix, has_shape 0 3 p,
  qs = q :: prefix ++ suffix, has_shape 1 3 q & is_whole_forest adj R F qs].

(* Phase 5 makes such replacements until none is possible. *)
Inductive swap_phase F : seq (piece V) -> seq (piece V) -> Prop :=
| SwapStop ps : (forall qs, ~ is_swap F ps qs) -> swap_phase F ps ps
| SwapStep ps qs ps' : is_swap F ps qs -> swap_phase F qs ps' -> swap_phase F ps ps'.

Inductive swap_run T : Prop := SwapRun F2 F3 ps4 ps5 F6 of
    largest_star_phase adj R 5 [::] F2                       (* phases 1 and 2 *)
  & largest_star_phase adj R 4 F2 F3                         (* phase 3 *)
  & all (has_shape 0 3) ps4 & is_whole_maximum adj R F3 ps4  (* phase 4 *)
  & swap_phase F3 ps4 ps5                                    (* phase 5 *)
  & least_index_phase adj R (collapse F3 ps5) F6             (* phase 6 *)
  & finish_phase R F6 T.
End Instance.

(* The instance crossed:blocks=4. Within a block, 0 to 7 are the terminals, and 8 to 12 are p, q, x,
   y and f. *)
Definition crossed_block_edges := [::
  (8, 0); (8, 1); (8, 3);                                    (* p *)
  (9, 1); (9, 2); (9, 4);                                    (* q *)
  (10, 0); (10, 1); (10, 2); (10, 11); (10, 12);             (* x *)
  (11, 3); (11, 4); (11, 5);                                 (* y *)
  (12, 6); (12, 7)].                                         (* f *)
(* The node k of block i. The 32 terminals are numbered first. *)
Definition crossed_node i k := if k < 8 then 8 * i + k else 32 + 5 * i + (k - 8).
(* The x of each block is adjacent to the x of the next. *)
Definition crossed_edges :=
  [seq (crossed_node i e.1, crossed_node i e.2) | i <- iota 0 4, e <- crossed_block_edges] ++
  [seq (crossed_node i 10, crossed_node i.+1 10) | i <- iota 0 3].
Definition crossed_adj : rel 'I_52 :=
  fun u v => ((val u, val v) \in crossed_edges) || ((val v, val u) \in crossed_edges).
Definition crossed_terminals := [set v : 'I_52 | v < 32].

(* 54/43 > 5/4. *)
Definition SwapCounterexample :=
  (exists2 T, swap_run crossed_adj crossed_terminals T & cost crossed_adj T = 54) /\
  (exists2 T, is_solution crossed_terminals T & cost crossed_adj T = 43).
