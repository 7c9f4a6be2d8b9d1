(* The effect of one collapse on the groups, and the sizes and cost of a piece. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Connectivity.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Collapse.
Variables (V : finType) (adj : rel V) (R : {set V}).
Implicit Types (F H : pair_list V) (u v : V) (p : piece V) (es ins : seq V).
Notation in_group := (in_group R).
Notation in_distinct_groups := (in_distinct_groups R).
Notation is_available := (is_available adj R).

Lemma pieceK :
  cancel (fun p => (centre p, centre_endpoints p, forks p)) (fun t => Piece t.1.1 t.1.2 t.2).
Proof. by case. Qed.

Canonical piece_eqType := EqType (piece V) (CanEqMixin pieceK).

(* F' results from F by merging the groups of the endpoints es and absorbing the free nodes ins. *)
Record collapse_step F F' es ins : Prop := CollapseStep {
  step_subset : {subset F <= F'}; step_distinct : in_distinct_groups F es;
  step_nonempty : 0 < size es;
  step_free : all (predC (in_group F)) ins;
  step_new_pairs : forall a b, (a, b) \in F' -> (a, b) \in F \/ a \in es ++ ins /\ b \in es ++ ins;
  step_connects : {in es ++ ins &, forall u v, connected F' u v} }.

(* Every pair of F lies in a group, so each free node is isolated. *)
Definition pairs_in_groups F := forall a b, (a, b) \in F -> in_group F a.

(* Two nodes that a step connects were connected, or were both connected to the collapsed nodes. *)
Lemma step_connected_cases F F' es ins u v : collapse_step F F' es ins -> connected F' u v ->
  connected F u v || has (connected F u) (es ++ ins) && has (connected F v) (es ++ ins).
Proof.
move=> st j; pose h x := has (connected F x) (es ++ ins).
have hj a b : connected F a b -> h a = h b.
  by move=> ab; apply: eq_has => x; apply: connected_congr_l.
have hin a : a \in es ++ ins -> connected F u a || h u && h a = h u.
  move=> ai; have ha : h a by apply/hasP; exists a; rewrite ?connected_refl.
  by rewrite ha andbT; apply/orb_idl=> /hj ->.
rewrite -(@connected_invariant _ F' (fun x => connected F u x || h u && h x) u v _ j)
  ?connected_refl //.
by move=> a b /(step_new_pairs st)[/connected_pair ab|[/hin-> /hin->]] //;
  rewrite (hj _ _ ab) (connected_congr_r _ ab).
Qed.

Lemma step_has_endpoint F F' es ins u : collapse_step F F' es ins -> in_group F u ->
  has (connected F u) (es ++ ins) = has (connected F u) es.
Proof.
move=> st gu; rewrite has_cat;
  apply/orb_idr=> /hasP[i /(allP (step_free st)) /= + /in_group_congr e].
by rewrite -e gu.
Qed.

(* A step leaves a group unchanged if the group has none of its endpoints. *)
Lemma step_other_groups F F' es ins u v : collapse_step F F' es ins -> in_group F u ->
  ~~ has (connected F u) es ->
  connected F' u v = connected F u v.
Proof.
move=> st gu /negbTE no; apply/idP/idP; last exact/connected_mono/(step_subset st).
by move/(step_connected_cases st); rewrite (step_has_endpoint st gu) no orbF.
Qed.

Lemma step_connects_endpoints F F' es ins : collapse_step F F' es ins ->
  {in es &, forall u v, connected F' u v}.
Proof. by move=> st u v ue ve; apply: (step_connects st); rewrite mem_cat ?ue ?ve. Qed.

Lemma step_pairs_in_groups F F' es ins : collapse_step F F' es ins -> pairs_in_groups F ->
  pairs_in_groups F'.
Proof.
move=> st c a b /(step_new_pairs st)[/c|[ai _]]; first exact/in_group_mono/(step_subset st).
case: es st ai => [/step_nonempty //|e es st ai];
  rewrite (in_group_congr R (step_connects st ai (mem_head _ _))).
by apply: in_group_mono (step_subset st) _; case/andP: (step_distinct st) => /andP[].
Qed.

(* A step absorbs no node other than ins. *)
Lemma step_absorbed F F' es ins v : collapse_step F F' es ins -> pairs_in_groups F ->
  in_group F' v ->
  in_group F v || (v \in ins).
Proof.
move=> st c /exists_inP[t tR /(step_connected_cases st)] /orP[/in_group_congr <-|/andP[_]];
  first by rewrite terminal_in_group.
case gv: (in_group F v) => //= /hasP[x xi j].
have /eqP e : x == v.
  rewrite -(@connected_invariant _ F (pred1 v) v x _ j : _ = (x == v)) /= ?eqxx // => a b ab /=.
  have ga := c _ _ ab; have gb : in_group F b by rewrite -(in_group_congr R (connected_pair ab)).
  by apply/eqP/eqP=> e; move: gv; rewrite -e ?ga ?gb.
move: xi; rewrite e mem_cat => /orP[ve|//].
by case/andP: (step_distinct st) => /allP/(_ _ ve); rewrite gv.
Qed.

(* Adding a pair between two groups is a step. *)
Lemma step_pair F u v : in_distinct_groups F [:: u; v] ->
  collapse_step F ((u, v) :: F) [:: u; v] [::].
Proof.
move=> ap; split=> // [e eF|a b|]; first by rewrite inE eF orbT.
  by rewrite inE => /orP[/eqP[-> ->]|]; [right; rewrite !inE !eqxx orbT | left].
have j : connected ((u, v) :: F) u v by apply/connected_pair/mem_head.
by move=> a b; rewrite !inE => /orP[]/eqP-> /orP[]/eqP->; rewrite ?connected_refl // connected_sym.
Qed.

Lemma edgesP p a b : (a, b) \in edges p <->
  (a = centre p /\ b \in centre_endpoints p) \/ exists2 f, f \in forks p &
    (a, b) \in [:: (centre p, f.1); (f.1, f.2.1); (f.1, f.2.2)].
Proof.
rewrite mem_cat; split=> [/orP[/mapP[t ? [-> ->]]|/flatten_mapP]|[[-> ?]|/flatten_mapP->]];
  by [left | right | rewrite map_f | rewrite orbT].
Qed.

Lemma endpointsP p x : x \in endpoints p <-> x \in centre_endpoints p \/ exists2 f,
  f \in forks p & x \in [:: f.2.1; f.2.2].
Proof.
rewrite mem_cat; split=> [/orP[|/flatten_mapP]|[->|/flatten_mapP->]];
  by [left | right | | rewrite orbT].
Qed.

Lemma piece_connected F p x : x \in endpoints p ++ inner_nodes p ->
  connected (edges p ++ F) (centre p) x.
Proof.
have L a b : (a, b) \in edges p -> connected (edges p ++ F) a b.
  by move=> e; rewrite connected_pair // mem_cat e.
have Lf f a b : f \in forks p -> (a, b) \in [:: (centre p, f.1); (f.1, f.2.1); (f.1, f.2.2)] ->
  connected (edges p ++ F) a b by move=> fp e; apply/L/edgesP; right; exists f.
rewrite mem_cat inE => /or3P[/endpointsP[xo|[f fp xf]]|/eqP->|/mapP[f fp ->]];
  rewrite ?connected_refl //.
- by apply/L/edgesP; left.
- apply: connected_trans (Lf _ _ _ fp (mem_head _ _)) (Lf _ _ _ fp _).
  by move: xf; rewrite !inE => /orP[]/eqP->; rewrite eqxx !orbT.
exact: Lf fp (mem_head _ _).
Qed.

(* Both nodes of each edge of p are nodes of p. *)
Lemma piece_edge_nodes p a b : (a, b) \in edges p ->
  a \in endpoints p ++ inner_nodes p /\ b \in endpoints p ++ inner_nodes p.
Proof.
have E x : x \in endpoints p ->
  x \in endpoints p ++ inner_nodes p by rewrite [in X in _ -> X]mem_cat => ->.
have C : centre p \in endpoints p ++ inner_nodes p by rewrite mem_cat mem_head orbT.
case/edgesP=> [[-> bo]|[f fp]]; first by split=> //; apply/E/endpointsP; left.
have I : f.1 \in endpoints p ++ inner_nodes p by rewrite mem_cat inE map_f ?orbT.
by rewrite 3!inE => /or3P[]/eqP[-> ->]; split=> //; apply/E/endpointsP; right; exists f;
  rewrite // !inE eqxx ?orbT.
Qed.

(* Collapsing an available piece is a step. *)
Lemma step_piece F p : is_available F p -> 0 < size (endpoints p) ->
  collapse_step F (edges p ++ F) (endpoints p) (inner_nodes p).
Proof.
case/and4P=> _ _ fr ap pos; split=> // [e eF|a b|u v]; first by rewrite mem_cat eF orbT.
  by rewrite mem_cat => /orP[/piece_edge_nodes|]; [right | left].
by move=> /(piece_connected F) /connected_congr_l <-; apply: piece_connected.
Qed.

Lemma endpoint_in_group H p u : is_available H p -> u \in endpoints p -> in_group H u.
Proof. by case/and4P=> _ _ _ /andP[/allP h _] /h. Qed.

Lemma size_endpoints p : size (endpoints p) = size (centre_endpoints p) + 2 * size (forks p).
Proof. by rewrite size_cat; congr (_ + _); elim: (forks p) => //= f s ->; lia. Qed.

Lemma size_edges p : size (edges p) = size (centre_endpoints p) + 3 * size (forks p).
Proof. by rewrite size_cat size_map; congr (_ + _); elim: (forks p) => //= f s ->; lia. Qed.

Lemma cost_edges F E : all (fun e => adj e.1 e.2) E -> cost adj (E ++ F) = size E + cost adj F.
Proof.
move/allP=> a; rewrite /cost big_cat -sum1_size; congr (_ + _).
by apply: eq_big_seq => e /a ->.
Qed.

Lemma cost_piece F p : is_available F p -> cost adj (edges p ++ F) = size (edges p) + cost adj F.
Proof. by case/andP=> /cost_edges. Qed.
End Collapse.

(* When a greedy phase stops, no edge between groups and no eligible piece is left. *)
Lemma greedy_phase_postcondition V adj R eligible selectable F F' :
  @greedy_phase V adj R eligible selectable F F' ->
  no_inter_group_edge adj R F' /\ forall p, is_available adj R F' p -> ~~ eligible p.
Proof. by elim. Qed.

Lemma finish_is_solution V R F F' : @finish_phase V R F F' -> is_solution R F'.
Proof. by elim. Qed.
