(* The acyclicity of a forest does not depend on the order of its pieces. The checker can therefore
   enumerate sets of pieces instead of sequences. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement Connectivity Collapse Forests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section ForestOrder.
Variables (V : finType) (adj : rel V) (R : {set V}) (F : pair_list V).
Implicit Types (H : pair_list V) (p q : piece V) (ps qs : seq (piece V)).

Lemma mem_collapse qs e : (e \in collapse F qs) = has (fun q => e \in edges q) qs || (e \in F).
Proof. by elim: qs => //= q qs IH; rewrite mem_cat IH orbA. Qed.

Lemma collapse_mono ps qs : {subset ps <= qs} -> {subset collapse F ps <= collapse F qs}.
Proof.
move=> s e; rewrite !mem_collapse => /orP[/hasP[q /s ? ?]|->]; last exact: orbT.
by apply/orP; left; apply/hasP; exists q.
Qed.

Lemma collapse_connects q qs : q \in qs ->
  {in endpoints q &, forall u v, connected (collapse F qs) u v}.
Proof.
move=> qqs u v ue ve; apply: (@connected_mono _ (collapse F [:: q])).
  by apply: collapse_mono => p /[!inE] /eqP->.
by rewrite -(connected_congr_l _ (@piece_connected _ F q u _)) ?piece_connected // mem_cat ?ue ?ve.
Qed.

Lemma distinct_groups_inj H es : in_distinct_groups R H es ->
  {in es &, forall u v, connected H u v -> u = v}.
Proof.
case/andP=> _; elim: es => // x es IH /andP[/allP a /IH {}IH] u v.
case/predU1P=> [->|ue] /predU1P[->|ve] //; last exact: IH.
  by rewrite (negbTE (a _ ve)).
by rewrite connected_sym (negbTE (a _ ue)).
Qed.

Lemma available_between H H' p : {subset F <= H} -> {subset H <= H'} ->
  is_available adj R F p -> is_available adj R H' p -> is_available adj R H p.
Proof.
move=> s s' /endpoint_in_group gr /and4P[ad un fr /andP[_ pw]]; apply/and4P; split=> //.
  by apply: sub_all fr => v; apply/contra/in_group_mono.
apply/andP; split; first by apply/allP=> u /gr /(in_group_mono s).
by apply: sub_pairwise pw => u v; apply/contra/connected_mono.
Qed.

(* The other pieces of a forest connect no two endpoints of q. *)
Lemma forest_separates qs q : is_forest adj R F qs -> q \in qs ->
  pairwise (fun u v => ~~ connected (collapse F (rem q qs)) u v) (endpoints q).
Proof.
elim: qs => //= p qs IH /and4P[o a0 av fq]; rewrite inE eq_sym.
case: eqP => [<- _|_ /= qqs]; first by case/and4P: av => _ _ _ /andP[].
have sub := collapse_mono (@mem_rem _ q qs); have [_ aq _] := forest_member fq qqs.
have base : {subset F <= collapse F (rem q qs)} by apply: subset_collapse.
have st := step_piece (available_between base sub a0 av) (forest_piece_nonempty o).
apply: sub_in_pairwise (allss _) (IH fq qqs) => u v ue ve;
  apply: contra => /(step_connected_cases st) /orP[//|].
rewrite !(step_has_endpoint st) ?(in_group_mono base) ?(endpoint_in_group aq) //
  => /andP[/hasP[a ae ua] /hasP[b be vb]].
suff e : a = b by rewrite (connected_congr_l _ ua) e connected_sym.
case/and4P: av => _ _ _ /distinct_groups_inj; apply=> //.
by rewrite -(connected_congr_l _ (connected_mono sub ua))
  -(connected_congr_r _ (connected_mono sub vb)) (collapse_connects qqs).
Qed.

Lemma forest_uniq qs : is_forest adj R F qs -> uniq qs.
Proof.
elim: qs => //= q qs IH /and4P[/forest_piece_sizes[sz _] _ /and4P[_ _ _ /andP[_ pw]] /IH->].
rewrite andbT; apply/negP=> /collapse_connects; case: (endpoints q) sz pw => [|u [|v es]] // _.
by case/andP=> /andP[/negP no _] _ j; apply/no/j; rewrite !inE eqxx ?orbT.
Qed.
End ForestOrder.
