(* The decomposition of a solution's non-terminals into parts: centres with adjacent forks. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Coverage.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Parts.
(* A two-star is a node that touches exactly two labels. *)
Variables (V : finType) (adj : rel V) (is_two_star : pred V).
Hypothesis adj_sym : symmetric adj.
Implicit Types (S D I Fk : {set V}) (u v c f : V).

Definition neighbours_in S v := [set u in S :\ v | adj v u].

Definition two_stars_have_neighbours S :=
  {in S, forall v, is_two_star v -> neighbours_in S v != set0}.

(* Some part, with centre c and forks Fk, can be removed so that each remaining two-star keeps a
   neighbour. The dependants of a set D are the two-stars whose neighbours are all in D. *)
Lemma remove_part S : S != set0 -> two_stars_have_neighbours S -> exists c Fk,
  [/\ c \in S, Fk \subset S :\ c,
  {in Fk, forall f, adj c f && is_two_star f}, is_two_star c ->
  Fk != set0 & two_stars_have_neighbours (S :\: (c |: Fk))].
Proof.
move=> /set0Pn[c0 c0S] so;
  pose dependants D := [set u in S | is_two_star u && (neighbours_in S u \subset D)].
have nearP u v : (u \in neighbours_in S v) = [&& u != v, u \in S & adj v u] by rewrite !inE andbA.
have rest D X : D :|: dependants D = X -> two_stars_have_neighbours (S :\: X).
  move=> <- v /setDP[vS]; rewrite in_setU [v \in dependants D]inE vS => /norP[vD + tv];
    rewrite tv /=.
  case/subsetPn=> u + uD; rewrite nearP => /and3P[uv uS a]; apply/set0Pn; exists u.
  rewrite inE in_setD1 in_setD in_setU uv a uS (negbTE uD) !andbT /=.
  by apply: contra vD; rewrite inE => /and3P[_ _ /subsetP]; apply;
    rewrite nearP eq_sym uv vS adj_sym.
have dependants1 c u : u \in dependants [set c] -> [/\ c != u, u \in S, adj c u & is_two_star u].
  rewrite inE => /and3P[uS tu]; rewrite subset1 (negbTE (so _ uS tu)) orbF => /eqP e.
  by have := set11 c; rewrite -e nearP adj_sym => /and3P[].
case: (pickP [pred c in S | is_two_star c ==> (dependants [set c] != set0)])
  => [c /andP[cS /implyP has_dependant]|no].
  exists c, (dependants [set c]); split=> //; last exact: rest.
    by apply/subsetP=> u /dependants1[cu uS _ _]; rewrite !inE eq_sym cu.
  by move=> u /dependants1[_ _ -> ->].
have {}no c : c \in S -> is_two_star c /\ dependants [set c] = set0.
  by move=> cS; move/negbT: (no c); rewrite /= cS negb_imply negbK => /andP[? /eqP].
have /set0Pn[f] := so _ c0S (no _ c0S).1; rewrite nearP => /and3P[fc fS a].
exists c0, (f |: (dependants [set c0; f] :\ c0)); split=> //.
- rewrite subUset sub1set in_setD1 fc fS setSD //; by apply/subsetP=> u /setIdP[].
- move=> u /setU1P[->|/setD1P[_]]; first by rewrite a (no _ fS).1.
  rewrite inE => /and3P[uS tu /subsetP sub]; have := in_set0 u;
    rewrite -(no _ fS).2 inE uS tu andbT.
  case/negbT/subsetPn=> w wn /set1P wf; case/set2P: (sub _ wn) => // e.
  by move: wn; rewrite e nearP adj_sym => /and3P[].
- by move=> _; apply/set0Pn; exists f; apply: setU11.
apply: (rest [set c0; f]); apply/setP=> u; rewrite !in_setU in_setD1 !in_set1.
by case: (u == c0).
Qed.

(* S decomposes into parts with centres I. Every fork is a two-star, and a centre that is a
   two-star has a fork. *)
Lemma decompose_into_parts S : two_stars_have_neighbours S -> exists I (fork_set : V -> {set V}),
  [/\
  forall c f, f \in fork_set c -> adj c f && is_two_star f,
  {in I, forall c, is_two_star c -> fork_set c != set0},
  I \subset S, S \subset I :|: coverage fork_set I & #|I| + \sum_(c in I) #|fork_set c| <= #|S|].
Proof.
have [n] := ubnP #|S|; elim: n S => // n IH S lt so; have [->|S0] := eqVneq S set0.
  by exists set0, (fun=> set0); split=> [c f|c|||]; rewrite ?inE ?sub0set // big_set0 cards0.
have [c [Fk [cS FS fo ne so']]] := remove_part S0 so.
have sub : c |: Fk \subset S by rewrite subUset sub1set cS (subset_trans FS) ?subsetDl.
have cF : c \notin Fk by apply/negP=> /(subsetP FS); rewrite setD11.
have e := card_split sub; rewrite cardsU1 cF in e.
have [|I [fork_set [f1 f2 IS co le]]] := IH _ _ so'; first by move: e lt; clear; lia.
have cI : c \notin I by apply/negP=> /(subsetP IS); rewrite in_setD setU11.
pose fk' v := if v == c then Fk else fork_set v.
have same v : v \in I -> fk' v = fork_set v by rewrite /fk'; case: eqP cI => // -> /negP.
have at_c : fk' c = Fk by rewrite /fk' eqxx.
exists (c |: I), fk'; split.
- by move=> v f; rewrite /fk'; case: eqP => [-> /fo|_ /f1].
- by move=> v /setU1P[->|vI]; rewrite ?at_c // same //; apply: f2.
- by rewrite subUset sub1set cS (subset_trans IS) ?subsetDl.
- by rewrite coverageU coverage1 at_c /coverage (eq_bigr _ same) setUACA -subDset.
rewrite cardsU1 cI big_setU1 //= at_c (eq_bigr (fun v => #|fork_set v|)) => [|v /same-> //].
by move: e le; clear; lia.
Qed.
End Parts.
