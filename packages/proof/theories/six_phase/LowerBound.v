(* A lower bound on the cost of every solution, in terms of its free nodes in the base state. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Tactics Coverage Classes Connectivity SpanningBounds.
From Steiner12 Require Import Labelling TouchedClasses Parts.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section LowerBound.
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R).
Hypothesis adj_sym : symmetric adj.
Notation touched_labels := (touched_labels adj T).
Notation F := (base_state T).
Notation node_class := (node_class T F).
Notation representative := (@representative _ _ T).
Hypotheses (nb : no_inter_group_edge adj R F) (ex : is_injective_labelling T).

(* An island is a component of this relation: the nodes are adjacent, or touch a common label. *)
Definition island_adjacent u v := adj u v || ~~ [disjoint touched_labels u & touched_labels v].

(* S consists of the free nodes of O, except for the set L of two-stars without a neighbour among
   them. Each island of S, and each label that S does not touch, needs one non-edge or one node of
   L, with one exception in all. The islands are counted by a colouring chi that is constant on
   each. *)
Lemma island_lower_bound (O : pair_list V) : is_solution R O -> exists2 S,
  two_stars_have_neighbours adj (fun v => #|touched_labels v| == 2) S &
  forall (X : finType) (chi : V -> X), {in S &, forall u v, island_adjacent u v -> chi u = chi v} ->
  #|R| + #|S| +
    (#|chi @: [set v in S | touched_labels v != set0]| + #|~: coverage touched_labels S|).-1 <=
  cost adj O + 1.
Proof.
move=> sp; pose t := representative (default_label T); pose C := [set v | connected O t v].
pose S0 := [set v in C | ~~ in_group R F v].
pose L := [set v in S0 | (#|touched_labels v| == 2) && (neighbours_in adj S0 v == set0)].
have LS : L \subset S0 by apply/subsetP=> v /setIdP[].
have isolated u v : u \in L -> v \in S0 -> adj u v -> v = u.
  case/setIdP=> _ /andP[_ /eqP/setP/(_ v)] + vS a; rewrite in_set0 inE in_setD1 vS a !andbT.
  by move/negbFE/eqP.
exists (S0 :\: L) => [|X chi const].
  move=> v /setDP[vS vL] tv; move: (vL); rewrite inE vS tv => /set0Pn[u /setIdP[/setD1P[uv uS] a]].
  apply/set0Pn; exists u; rewrite inE in_setD1 in_setD uv uS a !andbT /=.
  by apply: contra uv => /isolated /(_ vS) ->; rewrite // adj_sym.
have RC : R \subset C by apply/subsetP=> s sR; rewrite inE sp ?representative_terminal.
have nodes : #|R| + #|S0| <= 1 + size O :=
  solution_size_bound F (representative_terminal (default_label T)) sp.
set Q := chi @: _; set U := ~: _.
pose psi x : X + T :=
  if [pick v in S0 :\: L | x \in touched_labels v] is Some v then inl (chi v) else inr x.
have psiN v x : v \in S0 :\: L -> x \in touched_labels v -> psi x = inl (chi v).
  move=> vS xv; rewrite /psi; case: pickP => [u /andP[uS xu]|/(_ v)]; last by rewrite vS xv.
  by rewrite (const u v) //; apply/orP; right; apply/pred0Pn; exists x; apply/andP.
pose phi v := if in_group R F v then psi (node_class v) else
  if v \in L then psi (odflt (default_label T) [pick x in touched_labels v]) else inl (chi v).
pose non_edges := [seq e <- O | ~~ adj e.1 e.2].
pose As := [seq [set phi e.1; phi e.2] | e <- non_edges] ++ [seq psi @: touched_labels v |
  v <- enum L].
have uncovered_bound : #|Q| + #|U| <= 1 + size As.
  apply: leq_trans (@spanning_pairs_bound _ _ phi As O t _ _).
  - have [il ir] : injective (@inl X T) /\ injective (@inr X T) by split=> ? ? [].
    rewrite -(card_imset Q il) -(card_imset U ir) -card_disjointU; last first.
      by rewrite disjoint_subset; apply/subsetP=> _ /imsetP[? _ ->]; apply/imsetP=> -[].
    have inphi x : psi x \in phi @: C.
      apply/imsetP; exists (representative x); first exact/(subsetP RC)/representative_terminal.
      by rewrite /phi representative_in_group [node_class _](base_label_class ex).
    apply/subset_leq_card/subsetP=> y /setUP[] /imsetP[x + ->].
      by case/imsetP=> v /setIdP[vS /set0Pn[l /(psiN _ _ vS) e]] ->; rewrite -e.
    rewrite inE => /bigcupP no; have := inphi x; rewrite /psi.
    by case: pickP => // v /andP[? ?]; case: no; exists v.
  - rewrite all_cat !all_map; apply/andP; split; apply/allP=> e /=.
      by rewrite cards2; case: (_ != _).
    by rewrite mem_enum => /setIdP[_ /andP[/eqP <- _]]; apply: leq_imset_card.
  move=> a b ab ta; case ad: (adj a b); last first.
    right; exists [set phi a; phi b]; rewrite ?set21 ?set22 // mem_cat; apply/orP; left.
    by apply/mapP; exists (a, b); rewrite // mem_filter /= ad.
  have tb := connected_trans ta (connected_pair ab).
  wlog: a b {ab} ad ta tb / in_group R F a ==> in_group R F b => [sym|].
    have /orP[] : (in_group R F a ==> in_group R F b) || (in_group R F b ==> in_group R F a).
    - by do 2 case: in_group.
    - exact: sym.
    by case/sym=> //;
      [rewrite adj_sym | move->; left | case=> A ? ?; right; exists A; rewrite // andbC].
  rewrite /phi; case ga: (in_group R F a); case gb: (in_group R F b) => // _.
  - by left; rewrite (node_class_congr T (adjacent_groups_connected nb ad ga gb)).
  - have aS : a \in S0 by rewrite !inE ta ga.
    have bN : node_class b \in touched_labels a by apply: mem_touched_classes.
    case aL: (a \in L); [right | left]; last by rewrite (psiN a) // in_setD aL.
    exists (psi @: touched_labels a);
      first by rewrite mem_cat (map_f (fun v => psi @: touched_labels v)) ?mem_enum ?orbT.
    by rewrite (imset_f psi bN) andbT; case: pickP => [x /(imset_f psi) //|/(_ (node_class b))];
      rewrite bN.
  have aS : a \in S0 by rewrite !inE ta ga.
  have bS : b \in S0 by rewrite !inE tb gb.
  left; case aL: (a \in L); first by rewrite (isolated _ _ aL bS ad) aL.
  case bL: (b \in L); first by move: aL; rewrite (isolated _ _ bL aS) ?bL // adj_sym.
  by rewrite (const a b) /island_adjacent ?ad // in_setD ?aL ?bL.
rewrite costE -/non_edges.
move: nodes uncovered_bound; rewrite size_cat !size_map -cardE (card_split LS).
by move: #|Q| #|U|; clear; lia.
Qed.

(* The bound without islands, which suffices for Theorems 1 to 3. *)
Lemma solution_lower_bound (O : pair_list V) : is_solution R O -> exists2 S,
  two_stars_have_neighbours adj (fun v => #|touched_labels v| == 2) S &
  #|R| + #|S| + (#|T| - #|coverage touched_labels S|).-1 <= cost adj O + 1.
Proof.
case/island_lower_bound=> S so low; exists S => //.
by move: (low _ (fun=> tt) (fun _ _ _ _ _ => erefl)) (cardsC (coverage touched_labels S));
  lia_cardinals.
Qed.
End LowerBound.
