(* The stop conditions of phases 3b and 7, in terms of classes. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement StatementEightPhase Coverage Classes Connectivity Labelling.
From Steiner12 Require Import TouchedClasses.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* Tails and branches, given the set C v of classes that each node v touches. Their nodes need not
   be free, and their last argument is the set of their classes. *)
Section ClassTails.
Variables (T W : finType) (adj : rel W) (C : W -> {set T}).

Inductive class_tail : nat -> W -> {set T} -> Prop :=
| ClassTailLast q v x y : x \in C v -> y \in C v -> x != y -> class_tail q.+1 v [set x; y]
| ClassTailCons q v x v' (X : {set T}) : x \in C v -> x \notin X -> adj v v' -> class_tail q v' X ->
  class_tail q.+1 v (x |: X).

Inductive class_branches u : nat -> {set T} -> Prop :=
| ClassBranchNil : class_branches u 0 set0
| ClassBranchEndpoint n (X : {set T}) x : x \in C u -> x \notin X -> class_branches u n X ->
  class_branches u n.+1 (x |: X)
| ClassBranchTail n (X Y : {set T}) v : adj u v -> class_tail 3 v Y -> [disjoint X & Y] ->
  class_branches u n X -> class_branches u n.+1 (X :|: Y).

Lemma class_tail_mono q v X : class_tail q v X -> forall q', q <= q' -> class_tail q' v X.
Proof.
elim=> {q v X} [q v x y ? ? ?|q v x v' X xv xX a _ IH] [|q'] // le; first exact: ClassTailLast.
exact: ClassTailCons xv xX a (IH _ le).
Qed.

(* The first node of a tail is a centre with two branches. *)
Lemma class_tail_branches q v X : class_tail q v X -> q <= 4 -> class_branches v 2 X.
Proof.
case=> {q v X} [q v x y xv yv xy _|q v x v' X xv xX a l le].
  apply: ClassBranchEndpoint xv _ _; rewrite ?inE // -[[set y]]setU0.
  by apply: ClassBranchEndpoint yv _ (ClassBranchNil _); rewrite inE.
apply: ClassBranchEndpoint xv xX _; rewrite -[X]set0U;
  apply: ClassBranchTail a (class_tail_mono l le) _ (ClassBranchNil _).
by rewrite -setI_eq0 set0I.
Qed.
End ClassTails.

Section StopConditions.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Hypothesis adj_sym : symmetric adj.
Variable F : pair_list V.
Hypothesis lF : extends_base T F.
Notation node_class := (node_class T F).
Notation touched_classes := (touched_classes adj T F).
Notation in_group := (in_group R F).
Implicit Types (X Y : {set T}) (es : seq V).

(* The endpoints es lie in distinct groups, whose classes are in X. *)
Definition endpoints_in es X :=
  [/\ all in_group es, uniq (map node_class es) & {subset map node_class es <= X}].

Lemma endpoints_in_distinct es X : endpoints_in es X -> in_distinct_groups R F es.
Proof. by case=> a u _; rewrite (in_distinct_groupsE _ lF) a. Qed.

Lemma endpoints_in_nil X : endpoints_in [::] X.
Proof. by []. Qed.

Lemma endpoints_in_cat es es' X Y : endpoints_in es X -> endpoints_in es' Y -> [disjoint X & Y] ->
  endpoints_in (es ++ es') (X :|: Y).
Proof.
case=> a u s [a' u' s'] d; split; rewrite ?all_cat ?a // map_cat.
  by rewrite cat_uniq u u' andbT; apply/hasPn=> x /s' /(disjointFl d) /=; apply: contraFN; apply: s.
by move=> x; rewrite mem_cat inE => /orP[/s|/s'] ->; rewrite ?orbT.
Qed.

Lemma endpoints_in_cons v x es X : x \in touched_classes v -> x \notin X -> endpoints_in es X ->
  exists2 e, adj v e & endpoints_in (e :: es) (x |: X).
Proof.
case/class_neighbourP=> a gw e xX h; exists (class_neighbour adj F v x) => //;
  apply: (@endpoints_in_cat [:: _]) h _; last by rewrite disjoints1.
by split=> /=; rewrite ?gw // e => y; rewrite !inE.
Qed.

Lemma endpoints_for_classes v X : X \subset touched_classes v -> exists es,
  [/\ size es = #|X|, all (adj v) es & endpoints_in es X].
Proof.
move/subsetP=> s;
  have W l : l \in enum X -> _ := fun h => class_neighbourP (s l (etrans (esym (mem_enum _ _)) h)).
exists (map (class_neighbour adj F v) (enum X));
  rewrite /endpoints_in !all_map size_map -cardE -map_comp map_id_in => [|l /W[] //].
split=> //; first by apply/allP=> l /W[].
by split; [apply/allP=> l /W[] | apply: enum_uniq | move=> l; rewrite mem_enum].
Qed.

Lemma star_for_classes v X s : no_inter_group_edge adj R F -> X \subset touched_classes v ->
  #|X| = s.+2 ->
  exists2 es, is_star adj R F s.+2 v es & endpoints_in es X.
Proof.
move=> nb sub e; have [es [sz al en]] := endpoints_for_classes sub; exists es => //.
by rewrite /is_star al sz e eqxx (touched_classes_free (T := T) nb) //
  (leq_trans _ (subset_leq_card sub)) ?e.
Qed.

(* After phase 3b, no node touches four classes. *)
Lemma no_four_star : no_cluster adj R F -> forall v, #|touched_classes v| <= 3.
Proof.
case=> nb no _ _ v; rewrite leqNgt; apply/card_geqP=> -[s [u sz sub]].
have [||es /no /negP h /endpoints_in_distinct //] := @star_for_classes v [set x in s] 2 nb.
  by apply/subsetP=> x; rewrite inE => /sub.
by rewrite cardsE (card_uniqP u).
Qed.

Variable C : V -> {set T}.
Hypothesis CF : forall v, C v \subset touched_classes v.

(* After phase 3b, two adjacent 3-stars share a class. *)
Lemma no_adjacent_three_stars : no_cluster adj R F ->
  forall u v, adj u v -> #|C u| = 3 -> #|C v| = 3 -> ~~ [disjoint C u & C v].
Proof.
case=> nb _ no _ u v a /(star_for_classes nb (CF u))[es su eu]
  /(star_for_classes nb (CF v))[es' sv ev].
by apply: contra (no _ _ _ _ a su sv) => /(endpoints_in_cat eu ev) /endpoints_in_distinct.
Qed.

(* After phase 3b, no node is adjacent to five disjoint 3-stars, even if it has been absorbed. *)
Lemma no_five_adjacent_stars : no_cluster adj R F -> forall u (K : {set V}),
  {in K, forall v, adj u v /\ #|C v| = 3} ->
  {in K &, forall v f, f != v -> [disjoint C v & C f]} -> #|K| <= 4.
Proof.
move=> nc u K al dis; have [nb _ _ no] := nc; case gu: (in_group u).
  have mem v : v \in K -> node_class u \in C v.
    case/al=> a c3; have /eqP-> : C v == touched_classes v by rewrite eqEcard CF c3 no_four_star.
    by rewrite mem_touched_classes // adj_sym.
  apply: (@leq_trans 1) => //; apply/card_le1_eqP=> v f vK fK;
    apply/eqP/negPn/negP=> /(dis _ _ vK fK) d.
  by move: (mem _ fK); rewrite (disjointFr d) ?mem.
rewrite leqNgt; apply/card_geqP=> -[s [un sz sub]].
suff [l [e st /endpoints_in_distinct]] : exists l : seq (V * seq V), [/\ size l = size s,
    all (fun p => adj u p.1 && is_star adj R F 3 p.1 p.2) l &
      endpoints_in (flatten (map snd l)) (\bigcup_(v <- s) C v)].
  by apply/negP/(no u); rewrite ?gu ?e.
elim: s un sub {sz} => [|v s IH /andP[vs un] sub]; first by exists [::].
have sub' : {subset s <= K} by move=> f fs; apply: sub; rewrite inE fs orbT.
have [l [e st en]] := IH un sub'; have vK := sub _ (mem_head _ _).
have [a /(star_for_classes nb (CF v))[es sv ev]] := al _ vK; exists ((v, es) :: l).
split; rewrite /= ?e ?a ?sv // big_cons; apply: endpoints_in_cat ev en _; rewrite bigcup_seq.
by apply/bigcup_disjoint=> f fs; apply: dis; rewrite ?vK ?sub' //; apply: contraNneq vs => <-.
Qed.

(* After phase 7, a tail on classes is a tail of free nodes. It includes the class of any absorbed
   neighbour of its first node, which would otherwise be a third branch. *)
Lemma class_tail_realized q v X : no_long_comet adj R F -> class_tail adj C q v X -> q <= 3 ->
  (exists2 es, forall q', q <= q' -> is_tail adj R F q' v es & endpoints_in es X) /\
  forall u, adj v u -> in_group u -> node_class u \in X.
Proof.
case=> nb no; have inC w x : x \in C w -> x \in touched_classes w := subsetP (CF w) x.
have third w es Y u : ~~ in_group w -> has_branches adj R F w 2 es -> endpoints_in es Y ->
  adj w u -> in_group u -> node_class u \in Y.
  move=> fw br en a gu;
    apply/negPn/negP=> /(endpoints_in_cons (mem_touched_classes T a gu))
    /(_ en)[e ae /endpoints_in_distinct].
  exact/negP/(no w)/(BranchEndpoint ae br).
elim=> {q v X} [q v x y /inC xv /inC yv xy _|q v x v' X /inC xv xX a _ IH le].
  have fv : ~~ in_group v.
    by apply: (touched_classes_free (T := T) nb); apply/card_gt1P; exists x, y.
  have [e ae] := endpoints_in_cons yv (negbT (in_set0 y)) (endpoints_in_nil _); rewrite setU0.
  case/(endpoints_in_cons xv)=> [|e' ae' en]; first by rewrite inE.
  split; first by exists [:: e'; e] => // -[|q'] // _; apply: TailLast.
  by move=> u; apply: third fv (BranchEndpoint ae' (BranchEndpoint ae (BranchNil _ _ _ _))) en.
have [[es tl en] neighbours_in] := IH (ltnW le); have [e ae en'] := endpoints_in_cons xv xX en.
have fv : ~~ in_group v.
  apply: contra xX => gv; have /set1P-> := subsetP (touched_classes_in_group T nb gv) _ xv.
  by apply: neighbours_in; rewrite // adj_sym.
split; first by exists (e :: es) => // -[|q'] // le'; apply: TailCons fv ae a (tl _ le').
move=> u; apply: third fv _ en'; apply: BranchEndpoint ae _; rewrite -[es]cats0.
exact: BranchTail a (tl _ (ltnW le)) (BranchNil _ _ _ _).
Qed.

(* After phase 7, no node has three branches on distinct classes. *)
Lemma no_three_branches : no_long_comet adj R F -> forall u X, ~ class_branches adj C u 3 X.
Proof.
move=> nl u X; have [nb no] := nl; case gu: (in_group u).
  suff h n : class_branches adj C u n X -> n <= (node_class u \in X) by move/h; case: (_ \in _).
  elim=> {n X} [//|n X x /(subsetP (CF u)) xu xX _|n X Y v a l d _].
    by have /set1P e := subsetP (touched_classes_in_group T nb gu) _ xu;
      rewrite -e setU11 (negbTE xX).
  have [_ /(_ u)] := class_tail_realized nl l isT; rewrite adj_sym => /(_ a gu) uY.
  by rewrite inE uY orbT (disjointFl d uY).
suff h n : class_branches adj C u n X -> exists2 es, has_branches adj R F u n es &
  endpoints_in es X.
  by case/h=> es /(no _ _ (negbT gu)) /negP h' /endpoints_in_distinct.
elim=> {n X} [|n X x /(subsetP (CF u)) xu xX _ [es br en]|n X Y v a l d _ [es br en]].
- by exists [::] => //; constructor.
- by have [e ae en'] := endpoints_in_cons xu xX en; exists (e :: es) => //; apply: BranchEndpoint.
have [[es' tl en'] _] := class_tail_realized nl l isT; exists (es' ++ es);
  first exact: BranchTail a (tl _ _) br.
by rewrite setUC; apply: endpoints_in_cat; rewrite // disjoint_sym.
Qed.
End StopConditions.
