(* The coverage of a family of sets, sums over subfamilies, and induction over a connected
   component of a family. Nothing here refers to graphs. *)
From mathcomp Require Import all_ssreflect.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Coverage.
Variables T W : finType.
Implicit Types (A : W -> {set T}) (I K : {set W}).

(* The union of the sets A v for v in I. *)
Definition coverage A I := \bigcup_(v in I) A v.

Lemma coverage0 A : coverage A set0 = set0.
Proof. exact: big_set0. Qed.

Lemma coverage1 A v : coverage A [set v] = A v.
Proof. exact: big_set1. Qed.

Lemma coverageU A I K : coverage A (I :|: K) = coverage A I :|: coverage A K.
Proof. exact: bigcup_setU. Qed.

Lemma sub_coverage A I v : v \in I -> A v \subset coverage A I.
Proof. exact: bigcup_sup. Qed.

Lemma coverageS A I K : K \subset I -> coverage A K \subset coverage A I.
Proof. by move/subsetP=> s; apply/bigcupsP=> v /s /sub_coverage. Qed.

Lemma card_setU_le (X Y : {set T}) : #|X :|: Y| <= #|X| + #|Y|.
Proof. by rewrite -cardsUI leq_addr. Qed.

Lemma card_disjointU (X Y : {set T}) : [disjoint X & Y] -> #|X :|: Y| = #|X| + #|Y|.
Proof. by move/disjoint_setI0=> e; rewrite -cardsUI e cards0 addn0. Qed.

Lemma intersectP (X Y : {set T}) : reflect (exists2 x, x \in X & x \in Y) (~~ [disjoint X & Y]).
Proof. by apply: (iffP pred0Pn) => [[x /andP[]]|[x ? ?]]; exists x => //; apply/andP. Qed.

Lemma card_coverage_le A I : #|coverage A I| <= \sum_(v in I) #|A v|.
Proof.
rewrite /coverage; elim/big_rec2: _ => [|v n X _ h]; first by rewrite cards0.
by apply: leq_trans (card_setU_le _ _) _; rewrite leq_add2l.
Qed.

Lemma card_coverage_split A I K : K \subset I ->
  #|coverage A I| <= #|coverage A K| + #|coverage A (I :\: K)|.
Proof. by move/setIidPr=> e; rewrite -{1}(setID I K) e coverageU card_setU_le. Qed.

Lemma sum_split (f : W -> nat) I K : K \subset I ->
  \sum_(v in I) f v = \sum_(v in K) f v + \sum_(v in I :\: K) f v.
Proof. by move/setIidPr=> e; rewrite (big_setID K) e. Qed.

Lemma card_split I K : K \subset I -> #|I| = #|K| + #|I :\: K|.
Proof. by move/setIidPr=> e; rewrite -(cardsID K I) e. Qed.

(* The sum of the weights f over Z. *)
Definition weight_sum (f : T -> nat) (Z : {set T}) := \sum_(x in Z) f x.

(* Let P hold of [set c], and be preserved by adding a set that intersects the coverage. Then P
   holds of a subfamily K that contains c and intersects no other set of I. *)
Lemma component_induction A I c (P : {set W} -> Prop) : c \in I -> P [set c] ->
  (forall K v, v \in I -> v \notin K -> 0 < #|A v :&: coverage A K| -> P K -> P (v |: K)) ->
  exists K, [/\ c \in K, K \subset I, P K & [disjoint coverage A (I :\: K) & coverage A K]].
Proof.
move=> cI + extend; have: [set c] \subset I by rewrite sub1set.
move: (set11 c); move: [set c] => K; have [n] := ubnP #|I :\: K|.
elim: n K => // n IH K lt cK KI PK.
case: (pickP [pred x in coverage A (I :\: K) | x \in coverage A K]) => [x /andP[]|no]; last first.
  by exists K; split=> //; apply/pred0P.
case/bigcupP=> v vD xv xK; have /setDP[vI vK] := vD; apply: (IH (v |: K)).
- by move: lt; rewrite (cardsD1 v) vD setDDl setUC.
- exact: setU1r.
- by rewrite subUset sub1set vI.
by apply: extend => //; apply/card_gt0P; exists x; rewrite inE xv.
Qed.
End Coverage.

(* An element of the coverage is counted twice on the right: it is in two sets, or exclusive
   to one. *)
Lemma exclusive_coverage_bound (T W : finType) (A : W -> {set T}) (K : {set W}) :
  2 * #|coverage A K| <= \sum_(c in K) (#|A c| + #|A c :\: coverage A (K :\ c)|).
Proof.
have E (X : {set T}) : #|X| = \sum_x (x \in X).
  by rewrite -sum1_card big_mkcond; apply: eq_bigr => x _; case: (_ \in _).
under eq_bigr => c _ do rewrite !E -big_split.
rewrite E exchange_big big_distrr /=; apply: leq_sum => x _.
case xK: (x \in coverage A K) => //; case/bigcupP: xK => c cK xc;
  rewrite (big_setD1 c cK) /= inE xc andbT.
case xD: (x \in coverage A (K :\ c)) => //; case/bigcupP: xD => c' cK' xc'.
by rewrite (big_setD1 c' cK') /= xc'.
Qed.
