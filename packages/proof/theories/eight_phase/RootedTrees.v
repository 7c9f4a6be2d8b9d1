(* Trees in the graph, and the partition of a large tree into subtrees of bounded size. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Connectivity.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section RootedTrees.
Variables (V : finType) (adj : rel V).
Hypothesis adj_sym : symmetric adj.
Implicit Types (K P S : {set V}) (r u v : V).

(* K is the node set of a tree with root r. *)
Inductive rooted_tree : V -> {set V} -> Prop :=
| TreeLeaf r : rooted_tree r [set r]
| TreeJoin r K r' K' : rooted_tree r K -> rooted_tree r' K' -> adj r r' -> [disjoint K & K'] ->
  rooted_tree r (K :|: K').

Lemma tree_root r K : rooted_tree r K -> r \in K.
Proof. by elim=> [?|? ? ? ? _ h *]; rewrite !inE ?h. Qed.

Lemma tree_add r K u v : rooted_tree r K -> u \in K -> adj u v -> v \notin K ->
  rooted_tree r (K :|: [set v]).
Proof.
move=> + + uv; elim=> {r K} [r /set1P<- vu|r K r' K' tK IH tK' IH' a d].
  by apply: TreeJoin (TreeLeaf _) (TreeLeaf _) uv _; rewrite disjoint_sym disjoints1.
have dU (A B : {set V}) : [disjoint A & B] -> v \notin A -> [disjoint A & B :|: [set v]].
  move=> AB vA; rewrite -setI_eq0 setIUr setU_eq0 !setI_eq0 AB.
  by rewrite disjoint_sym disjoints1.
case/setUP=> uK; rewrite inE => /norP[vK vK'].
  rewrite setUAC; apply: TreeJoin (IH uK vK) tK' a _.
  by rewrite disjoint_sym dU // disjoint_sym.
by rewrite -setUA; apply: TreeJoin tK (IH' uK vK') a _; apply: dU.
Qed.

Definition adjacency_closed S K := forall u v, u \in K -> v \in S -> adj u v -> v \in K.

Lemma maximal_tree S r K : rooted_tree r K -> K \subset S -> exists P,
  [/\ rooted_tree r P, P \subset S & adjacency_closed S P].
Proof.
have [n] := ubnP #|S :\: K|; elim: n K => // n IH K lt tK KS.
case: (pickP (fun e => [&& e.1 \in K, e.2 \in S :\: K & adj e.1 e.2]))
  => [[u v] /and3P[/= uK vD a]|no].
  have /setDP[vS vK] := vD; apply: IH (tree_add tK uK a vK) _; last by rewrite subUset KS sub1set.
  by move: lt; rewrite (cardsD1 v) vD setDDl.
by exists K; split=> // u v uK vS a; move: (no (u, v)); rewrite /= inE uK vS a !andbT => /negbFE.
Qed.

(* The connected components of S, each with a spanning tree. *)
Lemma tree_decomposition S : exists Ks : seq {set V}, [/\ \sum_(K <- Ks) #|K| <= #|S|,
  {in S, forall v, has (fun K => v \in K) Ks} &
  forall K, K \in Ks -> [/\ exists r, rooted_tree r K, K \subset S & adjacency_closed S K]].
Proof.
have [n] := ubnP #|S|; elim: n S => // n IH S lt.
case: (set_0Vmem S) => [->|[r rS]]; first by exists [::]; split=> // [|v]; rewrite ?big_nil ?inE.
have [|K [tK KS sK]] := @maximal_tree S r _ (TreeLeaf r); first by rewrite sub1set.
have K0 : 0 < #|K| by apply/card_gt0P; exists r; apply: tree_root.
have [|Ks [le co al]] := IH (S :\: K); first by move: (card_split KS) K0 lt; clear; lia.
exists (K :: Ks); split.
- by rewrite big_cons (card_split KS) leq_add2l.
- by move=> v vS /=; case vK: (v \in K) => //; apply: co; rewrite inE vK.
move=> P /predU1P[->|/al[tP PS sP]]; split=> //;
  [by exists r | exact: subset_trans PS (subsetDl _ _) |].
move=> u v uP vS a; apply: sP (uP) _ (a); have /setDP[uS uK] := subsetP PS _ uP.
by rewrite inE vS andbT; apply: contra uK => vK; apply: sK vK uS _; rewrite adj_sym.
Qed.

Lemma tree_edges r K : rooted_tree r K -> exists E : pair_list V, [/\ (size E).+1 = #|K|,
  {in E, forall e, [&& adj e.1 e.2, e.1 \in K & e.2 \in K]} & {in K, forall v, connected E r v}].
Proof.
elim=> {r K} [r|r K r' K' /tree_root rK [E [sz ed j]] /tree_root rK' [E' [sz' ed' j']] a d].
  by exists [::]; split=> // [|v /set1P->]; rewrite ?cards1 ?connected_refl.
exists ((r, r') :: E ++ E'); split.
- by rewrite card_disjointU // -sz -sz' /= size_cat addnS.
- move=> e; rewrite inE mem_cat !in_setU => /or3P[/eqP->|/ed|/ed'] /=;
    by [rewrite a rK rK' orbT | case/and3P=> -> -> ->; rewrite ?orbT].
move=> v /setUP[/j|/j' h]; first by apply: connected_mono => e eE; rewrite inE mem_cat eE orbT.
by apply: connected_trans (connected_pair (mem_head _ _)) (connected_mono _ h) => e eE;
  rewrite inE mem_cat eE !orbT.
Qed.

(* A bound on the coverage of each tree of at most 2L nodes extends to every tree. The proof cuts
   the tree into subtrees of more than L and at most 2L nodes, which share only their roots. *)
Lemma tree_partition_bound (X : finType) (A : V -> {set X}) S a b L r K : 0 < L ->
  (forall r P, rooted_tree r P -> P \subset S -> #|P| <= 2 * L ->
  a * #|coverage A P| <= a + b * #|P|) ->
  rooted_tree r K -> K \subset S -> a * L * #|coverage A K|.-1 <= (b * L + a + b) * #|K|.
Proof.
move=> L0 small tK KS; set C := b * L + a + b.
suff [P [Q [tP PK sz co le]]] : exists P (Q : {set X}), [/\ rooted_tree r P, P \subset K, #|P| <= L,
    coverage A K \subset coverage A P :|: Q & a * L * #|Q| + C * #|P| <= C * #|K|].
  have /(small _ _ tP (subset_trans PK KS)) h : #|P| <= 2 * L by move: sz; clear; lia.
  move: (leq_mul (leqnn L) h) le.
  move: (leq_mul (leqnn (a * L)) (leq_trans (subset_leq_card co) (card_setU_le _ _))).
  by rewrite -subn1 mulnBr /C; clear; lia.
elim: tK KS => {r K} [r _|r K r' K' _ IH _ IH' ad d].
  by exists [set r], set0; rewrite cards0 cards1 muln0 setU0; split=> //; constructor.
move=> US; move: (US);
  rewrite subUset => /andP[/IH[P [Q [tP PK sz co le]]] /IH'[P' [Q' [tP' PK' sz' co' le']]]].
have dP := disjointW PK PK' d; have tU := TreeJoin tP tP' ad dP; have sub := setUSS PK PK'.
have coU : coverage A (K :|: K') \subset coverage A (P :|: P') :|: (Q :|: Q').
  by rewrite !coverageU setUACA setUSS.
have QU := leq_mul (leqnn (a * L)) (card_setU_le Q Q').
rewrite (card_disjointU d); case: (leqP #|P :|: P'| L) => big.
  exists (P :|: P'), (Q :|: Q'); split=> //.
  by rewrite (card_disjointU dP); move: le le' QU; clear; lia.
exists [set r], (coverage A (P :|: P') :|: (Q :|: Q')); rewrite cards1; split=> //.
- by constructor.
- by rewrite sub1set (subsetP sub) // (tree_root tU).
- exact: subset_trans coU (subsetUr _ _).
have /(small _ _ tU (subset_trans sub US)) h : #|P :|: P'| <= 2 * L.
  by rewrite (card_disjointU dP); move: sz sz'; clear; lia.
move: (leq_mul (leqnn L) h) (leq_mul (leqnn (a + b)) big) le le' QU.
move: (leq_mul (leqnn (a * L)) (card_setU_le (coverage A (P :|: P')) (Q :|: Q'))).
by rewrite (card_disjointU dP) /C; clear; lia.
Qed.
End RootedTrees.
