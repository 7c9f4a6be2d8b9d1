(* Counting bounds that hold for every solution, because it is connected. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Coverage Connectivity.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section SpanningBounds.
Variables (V : finType) (adj : rel V) (R : {set V}).

(* Colour the nodes by phi. Suppose that each pair of F has one colour, or two colours from one set
   in As. Then a component of F has at most 1 + the sum of (#|A| - 1) colours. *)
Lemma spanning_sets_bound (X : finType) (phi : V -> X) (As : seq {set X}) (F : pair_list V) t :
  (forall a b, (a, b) \in F -> connected F t a ->
     phi a = phi b \/ exists2 A : {set X}, A \in As & (phi a \in A) && (phi b \in A)) ->
  #|phi @: [set v | connected F t v]| <= 1 + \sum_(A <- As) #|A|.-1.
Proof.
move=> pairs_covered; pose I := [set A in [set phi t] :: As].
pose P (K : {set {set X}}) := #|coverage id K| <= 1 + \sum_(A in K) #|A|.-1.
have [|||K [tK KI PK dis]] := @component_induction _ _ id I [set phi t] P.
- by rewrite inE mem_head.
- by rewrite /P coverage1 cards1.
- move=> K A _ AK; rewrite /P coverageU coverage1 big_setU1 //=; have := cardsUI A (coverage id K).
  by move: (bigop _ _ _) #|A| #|coverage id K| #|_ :&: _| #|_ :|: _|; clear; lia.
apply: (@leq_trans #|coverage id K|); last first.
  apply: leq_trans PK _; rewrite leq_add2l.
  apply: (@leq_trans (\sum_(A in I) #|A|.-1)); first by rewrite (sum_split _ KI) leq_addr.
  apply: (@leq_trans (\sum_(A <- [set phi t] :: As) #|A|.-1)); last by rewrite big_cons cards1.
  rewrite /I; elim: (_ :: _) => [|A s IH]; first by rewrite big_pred0 // => A; rewrite inE.
  rewrite set_cons big_cons; case As': (A \in [set A in s]);
    last by rewrite big_setU1 ?As' //= leq_add2l.
  by rewrite (setUidPr _) ?sub1set //; apply: leq_trans IH (leq_addl _ _).
apply/subset_leq_card/subsetP=> _ /imsetP[v + ->]; rewrite inE => j.
have inK (A : {set X}) x y : A \in As -> x \in A -> y \in A -> x \in coverage id K ->
  y \in coverage id K.
  move=> AA xA yA xK; apply/bigcupP; exists A => //; apply: contraFT (disjointFl dis xK) => AK.
  by apply/bigcupP; exists A; rewrite // !inE AK AA orbT.
suff: connected F t v && (phi v \in coverage id K) by case/andP.
rewrite -(@connected_invariant _ F (fun v => connected F t v && (phi v \in coverage id K)) t v _ j)
  ?connected_refl.
  by apply/bigcupP; exists [set phi t]; rewrite ?set11.
move=> a b ab; rewrite -(connected_congr_r _ (connected_pair ab));
  apply: andb_id2l => /(pairs_covered _ _ ab)[->//|[A AA /andP[? ?]]].
by apply/idP/idP; apply: (inK A).
Qed.

(* The special case of sets of at most two colours. *)
Lemma spanning_pairs_bound (X : finType) (phi : V -> X) (As : seq {set X}) (F : pair_list V) t :
  all (fun A : {set X} => #|A| <= 2) As ->
  (forall a b, (a, b) \in F -> connected F t a ->
     phi a = phi b \/ exists2 A : {set X}, A \in As & (phi a \in A) && (phi b \in A)) ->
  #|phi @: [set v | connected F t v]| <= 1 + size As.
Proof.
move=> /allP two /spanning_sets_bound /leq_trans; apply; rewrite leq_add2l -sum1_size !big_seq.
by apply: leq_sum => A /two; case: #|A|.
Qed.

(* A solution O has a pair for each node that it connects, except one. The nodes counted are the
   terminals and those that are free in the state F. *)
Lemma solution_size_bound (F O : pair_list V) t : t \in R -> is_solution R O ->
  #|R| + #|[set v in [set v | connected O t v] | ~~ in_group R F v]| <= 1 + size O.
Proof.
move=> tR sp; set C := [set v | connected O t v].
have RC : R \subset C by apply/subsetP=> s sR; rewrite inE sp.
rewrite -(size_map (fun e => [set e.1; e.2]));
  apply: leq_trans (@spanning_pairs_bound _ id _ O t _ _).
- rewrite imset_id -/C (card_split RC) leq_add2l; apply/subset_leq_card/subsetP=> v /setIdP[vC].
  by rewrite in_setD vC andbT; apply/contra/terminal_in_group.
- by rewrite all_map; apply/allP=> e _; rewrite /= cards2; case: (_ != _).
by move=> a b ab _; right; exists [set a; b]; rewrite ?set21 ?set22 //; apply/mapP; exists (a, b).
Qed.

Lemma costE (O : pair_list V) : cost adj O = size O + size [seq e <- O | ~~ adj e.1 e.2].
Proof.
rewrite /cost; elim: O => [|e s IH]; rewrite ?big_nil // big_cons IH /=.
by case: adj => /=; clear; lia.
Qed.
End SpanningBounds.
