(* The stop conditions leave few tight clusters: each is a union of islands together with its
   regular neighbours, or is within two edges of a node that slack covers. This bounds the size of
   the solution. The notation is that of TightClusters.v. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Tactics Coverage Classes StopConditions TightClusters.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section TightClusterCount.
Variables (T W : finType) (N : W -> {set T}) (adj : rel W) (g4 g8 : T -> T) (S : {set W}).
Implicit Types (D F : {set W}) (X Y Z : {set T}) (u v f : W).
Notation B := (class_image g4 N).
Notation C := (class_image g8 N).
Notation is_regular := (is_regular N g4 S).
Notation touches_set := (touches_set N g8).
Notation has_tail_in := (has_tail_in N adj g8).
Hypothesis adj_sym : symmetric adj.
(* The stop conditions of phases 3b and 7. *)
Hypothesis no_adjacent_three_stars : forall u v, adj u v -> #|B u| = 3 -> #|B v| = 3 ->
  ~~ [disjoint B u & B v].
Hypothesis no_five_adjacent_stars : forall u F, {in F, forall v, adj u v /\ #|B v| = 3} ->
  {in F &, forall v f, f != v -> [disjoint B v & B f]} -> #|F| <= 4.
Hypothesis no_three_branches : forall u X, ~ class_branches adj C u 3 X.

Lemma regular_disjoint u v : is_regular u -> v \in S -> v != u -> [disjoint B u & B v].
Proof. by case/andP=> _ /forall_inP h /h /implyP. Qed.

Lemma regular_not_adjacent u v : is_regular u -> is_regular v -> v \in S -> adj u v -> v = u.
Proof.
move=> pu pv vS a; apply/eqP/negPn/negP=> /(regular_disjoint pu vS);
  apply/negP/no_adjacent_three_stars => //.
  by case/andP: pu => /eqP.
by case/andP: pv => /eqP.
Qed.

Definition regular_neighbours u := [set v in S | adj u v && is_regular v].

(* A node has at most four regular neighbours. *)
Lemma card_regular_neighbours u : #|regular_neighbours u| <= 4.
Proof.
apply: (@no_five_adjacent_stars u)
  => [v /setIdP[_ /and3P[? /eqP]] //|v f /setIdP[_ /andP[_ pv]] /setIdP[fS _]].
exact: regular_disjoint.
Qed.

Lemma card_with_regular_neighbours D : #|D :|: coverage regular_neighbours D| <= 5 * #|D|.
Proof.
apply: leq_trans (card_setU_le _ _) _; rewrite mulSn leq_add2l mulnC -sum_nat_const.
by apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum => u _; apply: card_regular_neighbours.
Qed.

(* The node r has n branches, with their classes in X. *)
Definition has_branches_in r X n := exists2 X', class_branches adj C r n X' & X' \subset X.

Lemma branches_add_tail r X n v Y : has_branches_in r X n -> adj r v -> has_tail_in v Y ->
  [disjoint X & Y] -> has_branches_in r (X :|: Y) n.+1.
Proof.
case=> X' fa s a [_ [Y' l s']] d; exists (X' :|: Y'); last exact: setUSS.
exact: ClassBranchTail a l (disjointW s s' d) fa.
Qed.

Lemma no_three_branches_in r X : has_branches_in r X 3 -> False.
Proof. by case=> X' /no_three_branches. Qed.

(* No edge joins two tight clusters, because it would complete a long comet. *)
Lemma no_adjacent_tails u v X Y : has_tail_in u X -> adj u v -> has_tail_in v Y ->
  [disjoint X & Y] -> False.
Proof.
case=> _ [X' /class_tail_branches fa s] a av d;
  apply: no_three_branches_in (branches_add_tail _ a av d).
by exists X' => //; apply: fa.
Qed.

Variable max_island_count : nat.
Notation island_adjacent u v := (adj u v || ~~ [disjoint N u & N v]).
Hypothesis island_colouring_bound : forall (X : finType) (chi : W -> X),
  {in S &, forall u v, island_adjacent u v -> chi u = chi v} ->
  #|chi @: [set v in S | N v != set0]| <= max_island_count.

Definition is_island_union D :=
  [forall u in S, forall v in S, island_adjacent u v ==> (u \in D) ==> (v \in D)].

(* If unions of islands separate the nodes r i for i in Q, then there are at least #|Q| islands. *)
Lemma card_islands (X : finType) (Q : {set X}) (r : X -> W) :
  {in Q, forall i, r i \in S /\ N (r i) != set0} ->
  (forall i, i \in Q -> exists D,
  [/\ {in S &, forall u v, island_adjacent u v -> u \in D -> v \in D}, r i \in D &
     {in Q, forall j, r j \in D -> j = i}]) -> #|Q| <= max_island_count.
Proof.
move=> rS sep; pose chi v := [set D | is_island_union D && (v \in D)].
apply: leq_trans (@island_colouring_bound _ chi _).
  rewrite -(@card_in_imset _ _ (chi \o r)) => [|i j /sep[D [cl iD one]] jQ /setP/(_ D)].
    by apply/subset_leq_card/subsetP=> _ /imsetP[i /rS[a b] ->]; rewrite /= imset_f // inE a.
  have isl : is_island_union D.
    by apply/forall_inP=> u uS; apply/forall_inP=> v vS; apply/implyP=> t; apply/implyP/cl.
  by rewrite !inE isl iD => /esym /one ->.
move=> u v uS vS t; apply/setP=> D; rewrite !inE; apply: andb_id2l => /forall_inP h.
have t' : island_adjacent v u by rewrite adj_sym disjoint_sym.
by move: (forall_inP (h _ uS) _ vS) (forall_inP (h _ vS) _ uS); rewrite t t'; do 2 case: (_ \in D).
Qed.

Lemma regular_labels_exclusive u v : is_regular u -> v \in S -> ~~ [disjoint N u & N v] -> v = u.
Proof.
move=> pu vS /intersectP[x xu xv]; apply/eqP/negPn/negP=> /(regular_disjoint pu vS);
  apply/negP/intersectP.
by exists (g4 x); apply: imset_f.
Qed.

Lemma regular_labels_nonempty v : is_regular v -> N v != set0.
Proof. by case/andP=> /eqP e _; rewrite -(imset_eq0 g4) -card_gt0 -/(class_image _ _ _) e. Qed.

(* Ts, Slack and Tight are as in [cluster_decomposition]. The nodes of Slack and their regular
   neighbours are adjacent to at most 10 * #|Slack| tight clusters. Every other tight cluster, and
   every regular node without an irregular neighbour, accounts for an island. *)
Theorem solution_node_bound (Ts : {set {set T}}) (Slack Tight : {set W}) :
  {in Ts, forall Y, is_tight N adj g8 S Y} ->
  {in Ts &, forall Y Y', Y != Y' -> [disjoint Y & Y']} ->
  #|Tight| <= 120 * #|Ts| ->
  (forall v, v \in S ->
     [\/ is_regular v, v \in Slack | v \in Tight /\ exists2 Y, Y \in Ts & touches_set v Y]) ->
  #|S| <= 5 * 1201 * #|Slack| + 601 * max_island_count.
Proof.
move=> ti dis re al.
have ar Y v : Y \in Ts -> v \in S -> touches_set v Y -> has_tail_in v Y by case/ti=> _ h; apply: h.
have inside Y v : has_tail_in v Y -> C v \subset Y by case.
have same X Y u v : X \in Ts -> Y \in Ts -> u \in S -> v \in S -> touches_set u X ->
  touches_set v Y -> adj u v -> X = Y.
  move=> XT YT uS vS mu mv a; apply/eqP/negPn/negP=> /(dis _ _ XT YT).
  exact: no_adjacent_tails (ar _ _ XT uS mu) a (ar _ _ YT vS mv).
pose adjacent_clusters u := [set Y in Ts | [exists v in S, adj u v && touches_set v Y]].
have adjacent_clustersP u Y : Y \in adjacent_clusters u -> Y \in Ts /\ exists2 v, adj u v &
  has_tail_in v Y.
  by case/setIdP=> YT /exists_inP[v vS /andP[a m]]; split=> //; exists v => //; apply: ar.
have mem_adjacent_clusters u v Y : Y \in Ts -> v \in S -> adj u v -> touches_set v Y ->
  Y \in adjacent_clusters u.
  by move=> YT vS a m; rewrite inE YT; apply/exists_inP; exists v; rewrite ?a.
have dU (X Y Z : {set T}) : [disjoint X & Z] -> [disjoint Y & Z] -> [disjoint X :|: Y & Z].
  by rewrite -!setI_eq0 setIUl setU_eq0 => -> ->.
have d0 (X : {set T}) : [disjoint set0 & X] by rewrite -setI_eq0 set0I.
have at_most_two u : #|adjacent_clusters u| <= 2.
  rewrite leqNgt;
    apply/card_gt2P=>
    -[X [Y [Z [[/adjacent_clustersP[XT [x ax aX]] /adjacent_clustersP[YT [y ay aY]]
    /adjacent_clustersP[ZT [z az aZ]]] [XY YZ ZX]]]]].
  have s0 : has_branches_in u set0 0 by exists set0 => //; constructor.
  apply: no_three_branches_in
    (branches_add_tail (branches_add_tail (branches_add_tail s0 ax aX _) ay aY _) az aZ _) => //.
    exact: dU (d0 _) (dis _ _ XT YT XY).
  by apply: dU (dU _ _ _ (d0 _) _) (dis _ _ YT ZT YZ); rewrite disjoint_sym dis.
pose Adjacent := coverage adjacent_clusters (Slack :|: coverage regular_neighbours Slack).
have adjacent_bound : #|Adjacent| <= 5 * #|Slack| * 2.
  apply: leq_trans (leq_mul (card_with_regular_neighbours Slack) (leqnn 2)); rewrite -sum_nat_const.
  by apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum.
have island_bound : #|Ts :\: Adjacent| <= max_island_count.
  case: (set_0Vmem Ts) => [->|[Y0 /ti[[v0 _ _] _]]]; first by rewrite set0D cards0.
  pose r Y := odflt v0 [pick v in S | touches_set v Y].
  have rP Y : Y \in Ts -> (r Y \in S) && touches_set (r Y) Y.
    by case/ti=> -[v vS m] _; rewrite /r; case: pickP => // /(_ v); rewrite vS m.
  apply: (@card_islands _ _ r) => Y /setDP[YT YN].
    case/andP: (rP _ YT) => rS /intersectP[_ /imsetP[x xr _] _]; split=> //; by apply/set0Pn;
      exists x.
  have no u : u \in Slack :|: coverage regular_neighbours Slack -> Y \in adjacent_clusters u ->
    False.
    by move=> a b; case/bigcupP: YN; exists u.
  exists [set v | touches_set v Y || is_regular v && (Y \in adjacent_clusters v)]; split;
    last first.
  - move=> X /setDP[XT _]; have /andP[rS m] := rP _ XT;
      rewrite inE => /orP[/intersectP[x xr xY]|/andP[_]].
      apply/eqP/negPn/negP=> /(dis _ _ XT YT); apply/negP/intersectP; exists x => //.
      exact: subsetP (inside _ _ (ar _ _ XT rS m)) _ xr.
    by case/setIdP=> _ /exists_inP[v vS /andP[a mv]]; apply: same a.
  - by rewrite inE; case/andP: (rP _ YT) => _ ->.
  move=> u v uS vS t; rewrite inE [v \in _]inE; case mu: (touches_set u Y) => /=.
    move=> _; case/orP: t => [|/intersectP[x xu xv]]; last first.
      apply/orP; left; apply/intersectP; exists (g8 x); first exact: imset_f.
      by apply/(subsetP (inside _ _ (ar _ _ YT uS mu)))/imset_f.
    rewrite adj_sym => a; have p := mem_adjacent_clusters _ _ _ YT uS a mu.
    case: (al _ vS) => [->|vR|[_ [X XT mv]]]; first by rewrite p orbT.
      by case: (no v) => //; rewrite inE vR.
    by rewrite -(same _ _ _ _ XT YT vS uS mv mu a) mv.
  case/andP=> pu p; case/orP: t => [a|/(regular_labels_exclusive pu vS) ->];
    last by rewrite pu p orbT.
  case: (al _ vS) => [pv|vR|[_ [X XT mv]]];
    first by rewrite (regular_not_adjacent pu pv vS a) pu p orbT.
    by case: (no u) => //; apply/setUP; right; apply/bigcupP; exists v; rewrite // inE uS adj_sym a.
  have [<-|XY] := eqVneq X Y; [by rewrite mv | exfalso].
  have /setIdP[_ /exists_inP[y yS /andP[ay my]]] := p.
  have /negbTE/negbFE dX : ~~ touches_set u X.
    by apply: contra XY => m; rewrite (same _ _ _ _ XT YT uS yS m my ay).
  have s1 : has_branches_in u (C u) 1.
    have /set0Pn[x /(imset_f g8) xu] := regular_labels_nonempty pu; exists (g8 x |: set0);
      last by rewrite setU0 sub1set.
    by apply: ClassBranchEndpoint xu _ (ClassBranchNil _ _ _); rewrite inE.
  apply: no_three_branches_in
    (branches_add_tail (branches_add_tail s1 a (ar _ _ XT vS mv) dX) ay (ar _ _ YT yS my) _).
  by apply: dU; [apply: negbFE mu | apply: dis].
pose Irregular := Slack :|: Tight.
have isolated_bound : #|S :\: (Irregular :|: coverage regular_neighbours Irregular)| <=
  max_island_count.
  have pl v : v \in S -> v \notin Irregular -> is_regular v.
    by rewrite inE => /al[//|->|[->]]; rewrite ?orbT.
  apply: (@card_islands _ _ id) => u /setDP[uS]; rewrite inE => /norP[/(pl _ uS) pu un].
    by rewrite regular_labels_nonempty.
  exists [set u]; split=> [u' v _ vS + /set1P e||j _ /set1P] //; last exact: set11.
  rewrite e => /orP[a|/(regular_labels_exclusive pu vS) ->]; apply/set1P => //.
  apply: regular_not_adjacent (pl _ vS _) _ _ => //; apply: contra un => vO.
  by apply/bigcupP; exists v; rewrite // inE uS adj_sym a.
move: isolated_bound island_bound adjacent_bound re (card_with_regular_neighbours Irregular)
  (card_setU_le Slack Tight) (cardsID Adjacent Ts).
move: (cardsID (Irregular :|: coverage regular_neighbours Irregular) S)
  (subset_leq_card (subsetIr Ts Adjacent)).
move: (subset_leq_card (subsetIr S (Irregular :|: coverage regular_neighbours Irregular)));
  rewrite -/Irregular.
by lia_cardinals.
Qed.
End TightClusterCount.
