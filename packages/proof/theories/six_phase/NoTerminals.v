(* On an instance without terminals, no phase adds a pair. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Connectivity Collapse Forests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Lemma greedy_phase_no_terminals (V : finType) (adj : rel V)
    (eligible : pred (piece V)) selectable F F' :
  greedy_phase adj set0 eligible selectable F F' ->
  (forall p, eligible p -> 0 < size (endpoints p)) -> F' = F.
Proof.
have no H (u : V) : in_group set0 H u = false by apply/exists_inP=> -[t]; rewrite inE.
case=> // [H u v H' /andP[_]|H p H' _ /and4P[_ _ _ /andP[al _]] + _ _ h];
  first by rewrite in_distinct_groups2 no.
by move/h; case: (endpoints p) al => //= u s; rewrite no.
Qed.

Lemma star_phase_no_terminals (V : finType) (adj : rel V) s F F' : star_phase adj set0 s.+1 F F' ->
  F' = F.
Proof. by move/greedy_phase_no_terminals; apply=> p /andP[_]; rewrite size_endpoints; lia. Qed.

Lemma finish_no_terminals (V : finType) (F F' : pair_list V) : finish_phase set0 F F' -> F' = F.
Proof. by case=> // H s t H'; rewrite inE. Qed.

Lemma forest_no_terminals (V : finType) (adj : rel V) F ps : is_forest adj set0 F ps -> ps = [::].
Proof.
case: ps => //= p qs /and4P[/forest_piece_nonempty/(mem_nth (centre p)) ue /endpoint_in_group/(_ ue)
  + _ _].
by case/exists_inP=> u; rewrite inE.
Qed.

Lemma phase6_no_terminals (V : finType) (adj : rel V) selectable F F' :
  greedy_phase adj set0 (@index_below_one V) selectable F F' -> F' = F.
Proof. by move/greedy_phase_no_terminals; apply=> p; rewrite /index_below_one /rank; lia. Qed.
