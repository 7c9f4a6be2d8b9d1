(* Phases 4 and 5: how to extend and restrict a forest, and conditions (B) and (C) within one
   saturated set of labels. *)
From mathcomp Require Import all_ssreflect zify.
From Steiner12 Require Import Statement Tactics Coverage Classes Connectivity Collapse Labelling.
From Steiner12 Require Import Saving TouchedClasses PendantForests.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

Section Forests.
(* F is the state before phase 4. *)
Variables (V : finType) (adj : rel V) (R : {set V}) (T : labelling R) (F : pair_list V).
Implicit Types (H : pair_list V) (u v c f : V) (p q : piece V) (ps qs : seq (piece V)).
Implicit Types (x y l : T) (Z : {set T}).
Notation in_group := (in_group R).
Notation is_available := (is_available adj R).
Notation is_forest := (is_forest adj R F).
Notation touched_classes := (touched_classes adj T F).
Notation touched_labels := (touched_labels adj T).
Notation node_class := (node_class T).
Notation label_class := (@label_class _ _ T).
Notation classes := (class_image (label_class F) touched_labels).
Hypotheses (lF : extends_base T F) (cF : pairs_in_groups R F) (nb : no_inter_group_edge adj R F).
Hypothesis t3 : forall v, #|touched_classes v| <= 3.

Definition is_forest_piece p := has_shape 0 3 p || has_shape 1 3 p.

Definition endpoint_classes p := map (node_class F) (endpoints p).

Definition used_classes qs := [set l | has (fun q => l \in endpoint_classes q) qs].

Lemma forest_piece_sizes p : is_forest_piece p -> size (endpoints p) = 3 + 2 * has_shape 1 3 p /\
  size (edges p) = 3 + 3 * has_shape 1 3 p.
Proof.
by rewrite size_endpoints size_edges /is_forest_piece /has_shape => /orP[] /andP[/eqP-> /eqP->].
Qed.

Lemma forest_piece_nonempty p : is_forest_piece p -> 0 < size (endpoints p).
Proof. by case/forest_piece_sizes=> ->. Qed.

Lemma subset_collapse qs : {subset F <= collapse F qs}.
Proof. by elim: qs => [e|q qs IH e /IH] //=; rewrite mem_cat orbC => ->. Qed.

Lemma collapse_extends_base qs : extends_base T (collapse F qs).
Proof. exact: extends_base_mono (subset_collapse qs) lF. Qed.

(* Each piece of a forest saves 1/2 per unit of rank. *)
Lemma saves_forest qs : is_forest qs -> saves_twelfths adj T 6 F (collapse F qs).
Proof.
elim: qs => [_|q qs IH /and4P[o _ av /IH g1]]; first exact: saves_refl.
apply: saves_trans lF g1 _ => l; apply: saves_piece => //.
by rewrite /piece_saves /index_below_one /rank; have [-> ->] := forest_piece_sizes o;
  case: has_shape.
Qed.

Lemma forest_member ps p : is_forest ps -> p \in ps ->
  [/\ is_forest_piece p,
  is_available F p & {in endpoints p, forall u, connected (collapse F ps) (centre p) u}].
Proof.
elim: ps => //= q qs IH /and4P[o av _ /IH {}IH] /predU1P[->|/IH[? ? j]]; split=> // u ue.
  by apply: piece_connected; rewrite mem_cat ue.
by apply: connected_mono (j _ ue) => e; rewrite mem_cat orbC => ->.
Qed.

Lemma unused_group_unchanged qs u v : is_forest qs -> in_group F u ->
  node_class F u \notin used_classes qs ->
  connected (collapse F qs) u v = connected F u v.
Proof.
move=> + gu; rewrite inE; elim: qs v => //= q qs IH v /and4P[o _ av fq] /norP[uq un].
rewrite (step_other_groups _ (step_piece av (forest_piece_nonempty o))) ?IH
  ?(in_group_mono (subset_collapse qs)) //.
by apply: contra uq => /hasP[w we]; rewrite IH // => /(node_class_congr T) ->; apply: map_f.
Qed.

Lemma inner_node_touches_two p v : is_forest_piece p -> is_available F p -> v \in inner_nodes p ->
  1 < #|touched_classes v :&: [set l in endpoint_classes p]|.
Proof.
move=> o av vi; have gr := endpoint_in_group av.
suff [a [b [ae be va vb ab]]] : exists a b,
  [/\ a \in endpoints p, b \in endpoints p, adj v a, adj v b & ~~ connected F a b].
  apply/card_gt1P; exists (node_class F a), (node_class F b).
  by rewrite !inE !mem_touched_classes ?map_f ?node_class_eq ?gr.
case/and4P: av => + _ _ /andP[_]; move: o vi {gr}.
case: p => c [|a [|b [|d [|? ?]]]] [|[f [x y]] [|? ?]] // _;
  rewrite /inner_nodes /endpoints /= !inE.
  by move=> /eqP-> /and3P[? ? _] /andP[/andP[? _] _]; exists a, b; rewrite !inE !eqxx ?orbT.
case/orP=> /eqP-> /and5P[? ? _ _ /and3P[? ? _]] /and5P[/andP[? _] _ _ /andP[? _] _].
  by exists a, b; rewrite !inE !eqxx ?orbT.
by exists x, y; rewrite !inE !eqxx ?orbT.
Qed.

(* A node that a forest absorbs touches two of the forest's classes. *)
Lemma absorbed_touches_two qs v : is_forest qs -> in_group (collapse F qs) v -> ~~ in_group F v ->
  1 < #|touched_classes v :&: used_classes qs|.
Proof.
elim: qs => [_ /= -> //|q qs IH /and4P[o a0 av fq]] gv fv; have [_ /(_ cF) cl _] := saves_forest fq.
case/orP: (step_absorbed (step_piece av (forest_piece_nonempty o)) cl gv)
  => [/IH /(_ fv)|/(inner_node_touches_two o a0)] h.
  by apply: leq_trans (h fq) _; apply/subset_leq_card/setIS/subsetP=> l; rewrite !inE /= orbC => ->.
by apply: leq_trans h _; apply/subset_leq_card/setIS/subsetP=> l; rewrite !inE /= => ->.
Qed.

(* A piece extends a forest if they share at most one class, and each inner node of the piece
   touches two unused classes. The forest has not absorbed such a node, which would touch four. *)
Lemma forest_add_piece p qs : is_forest qs -> is_forest_piece p -> is_available F p ->
  #|[set l in endpoint_classes p] :&: used_classes qs| <= 1 ->
  {in inner_nodes p, forall v, 1 < #|classes v :\: used_classes qs|} -> is_forest (p :: qs).
Proof.
move=> fq o av one new; rewrite /= -/(is_forest_piece p) o av fq andbT /=;
  have gr := endpoint_in_group av.
case/and4P: av => ad un /allP fr /andP[_ pw]; apply/and4P; split=> //.
  apply/allP=> v vi /=; apply/negP=> /(absorbed_touches_two fq) /(_ (fr _ vi)).
  move: (t3 v) (cardsID (used_classes qs) (touched_classes v)) (new _ vi).
  by move: (subset_leq_card (setSD (used_classes qs) (touched_labels_image adj v lF))); clear; lia.
apply/andP; split; first by apply/allP=> u /gr /(in_group_mono (subset_collapse qs)).
apply: sub_in_pairwise (allss _) pw => u v ue ve; apply: contra.
case uu: (node_class F u \in used_classes qs); last by rewrite unused_group_unchanged ?uu ?gr.
case vu: (node_class F v \in used_classes qs);
  last by rewrite connected_sym unused_group_unchanged ?vu ?gr // connected_sym.
move=> _; rewrite -(node_class_eq lF) ?gr //; apply/eqP/(card_le1_eqP one);
  by rewrite in_setI ?uu ?vu inE map_f.
Qed.

Lemma used_classes_cat ps qs : used_classes (ps ++ qs) = used_classes ps :|: used_classes qs.
Proof. by apply/setP=> l; rewrite !inE has_cat. Qed.

Lemma used_classes1 p : used_classes [:: p] = [set l in endpoint_classes p].
Proof. by apply/setP=> l; rewrite !inE /= orbF. Qed.

Lemma make_forest_piece c fs : #|classes c| = 3 -> size fs <= 1 -> are_forks adj classes c fs ->
  uniq (class_list classes (c :: fs)) ->
  let p := make_piece adj F classes c fs in [/\ is_forest_piece p,
  is_available F p & endpoint_classes p = class_list classes (c :: fs)].
Proof.
move=> b3 s1 fork_set un; have AF v := touched_labels_image adj v lF; split;
  last by case: (make_piece_spec AF fork_set).
  by have := make_piece_shape adj F classes c fs; rewrite /is_forest_piece b3;
    case: (size fs) s1 => [|[]] // _ ->; rewrite ?orbT.
apply: make_piece_available => //; apply: (touched_classes_free (T := T) nb).
by apply: leq_trans (subset_leq_card (AF c)); rewrite b3.
Qed.

(* The 3-stars of a pendant forest extend any forest that uses none of their classes. *)
Lemma forest_add_stars os Z J : is_forest os -> [disjoint used_classes os & Z] ->
  pendant touched_labels (label_class F) J -> coverage classes J \subset Z ->
  exists ss, [/\ size ss = #|J|, all (has_shape 0 3) ss,
  is_forest (ss ++ os) & used_classes ss \subset coverage classes J].
Proof.
move=> fo dis; elim=> [_|v {}J b3 one _ IH].
  by exists [::]; rewrite cards0; split=> //; apply/subsetP=> l; rewrite inE.
rewrite coverageU coverage1 subUset => /andP[vZ /IH[ss [sz sh fs us]]].
have [|o av la] := @make_forest_piece v [::] b3 isT isT;
  first by rewrite /class_list /= cats0 enum_uniq.
have {}la : [set l in endpoint_classes (make_piece adj F classes v [::])] = classes v.
  by apply/setP=> l; rewrite inE la /class_list /= cats0 mem_enum.
have vJ : v \notin J by apply: contraTN one => /(sub_coverage classes) /setIidPl ->; rewrite b3.
have count_bound : #|classes v :&: used_classes (ss ++ os)| <= 1.
  apply: leq_trans one; apply/subset_leq_card/subsetP=> l /setIP[lv].
  by rewrite used_classes_cat in_setU in_setI lv (disjointFl dis (subsetP vZ _ lv)) orbF
    => /(subsetP us).
exists (make_piece adj F classes v [::] :: ss); split.
- by rewrite cardsU1 vJ /= sz.
- by rewrite /= sh andbT -b3; apply: (make_piece_shape adj F classes v [::]).
- apply: forest_add_piece; rewrite ?la // => w; rewrite inE => /eqP-> /=.
  by move: (cardsID (used_classes (ss ++ os)) (classes v)) count_bound b3; lia_cardinals.
by rewrite -cat1s used_classes_cat used_classes1 la setUS.
Qed.

(* Reduces a comet to the 3-star at its centre, if b is true. *)
Definition drop_forks_if (b : bool) p :=
  if b then Piece (centre p) (centre_endpoints p) [::] else p.

Lemma drop_forks_available b H p : is_available H p -> is_available H (drop_forks_if b p).
Proof.
case: b => //; case/and4P;
  rewrite /Statement.is_available /in_distinct_groups /edges /endpoints /= !cats0 !all_cat
  pairwise_cat.
by case/andP=> -> _ _ /andP[-> _] /andP[/andP[-> _] /and3P[_ -> _]].
Qed.

Lemma drop_forks_endpoints b p : {subset endpoints (drop_forks_if b p) <= endpoints p}.
Proof. by case: b => // u; rewrite /endpoints /= cats0 mem_cat => ->. Qed.

(* A forest remains one when pieces or forks are removed. *)
Lemma forest_filter b a ps : is_forest ps -> is_forest (map (drop_forks_if b) (filter a ps)).
Proof.
have sub qs : {subset collapse F (map (drop_forks_if b) (filter a qs)) <= collapse F qs}.
  elim: qs => //= q qs IH e; rewrite mem_cat; case: ifP => _ /=; last by move/IH->; rewrite orbT.
  rewrite mem_cat => /orP[|/IH->]; last by rewrite orbT.
  by case: (b) => [|->] //; rewrite /edges /= cats0 mem_cat => ->.
elim: ps => //= p ps IH /and4P[o a0 av /IH fq]; case: ifP => //= _; apply/and4P; split=> //.
- by case: (b) => //; move: o; rewrite /has_shape /= => /orP[] /andP[_ ->].
- exact: drop_forks_available.
apply: drop_forks_available; have gr := endpoint_in_group a0;
  case/and4P: av => ad un fr /andP[_ pw].
apply/and4P; split=> //; first by apply: sub_all fr => v; apply/contra/in_group_mono.
apply/andP; split; first by apply/allP=> u /gr /(in_group_mono (subset_collapse _)).
by apply: sub_pairwise pw => u v; apply/contra/connected_mono.
Qed.

(* From here on, ps is the forest that phase 5 collapses. *)
Variable ps : seq (piece V).
Hypothesis fps : is_forest ps.
Notation F5 := (collapse F ps).

Definition is_inside Z p := node_class F5 (centre p) \in Z.

(* The number of pieces of ps that satisfy a and lie in the class x. *)
Definition piece_count (a : pred (piece V)) x :=
  count (fun p => (node_class F5 (centre p) == x) && a p) ps.

Lemma piece_countE a Z : weight_sum (piece_count a) Z = count (fun p => is_inside Z p && a p) ps.
Proof.
rewrite /weight_sum /piece_count /is_inside; move: (node_class F5) => h; elim: ps => [|p s IH] /=;
  first exact: big1.
rewrite big_split /= IH big_mkcond (bigD1 (h (centre p))) //= eqxx big1 ?addn0; first by case: ifP.
by move=> x; rewrite eq_sym => /negbTE->; case: ifP.
Qed.

Lemma node_class_inside H Z u v : extends_base T H -> {subset H <= F5} ->
  saturated (label_class F5) Z -> in_group H u -> connected F5 v u ->
  (node_class H u \in Z) = (node_class F5 v \in Z).
Proof.
move=> lH s sZ gu j;
  apply: saturated_node_class lH (s) sZ (gu)
  (connected_trans (node_class_connected (collapse_extends_base _) _) j).
by rewrite (in_group_congr _ j) (in_group_mono s).
Qed.

(* A 3-star has rank 2, and a (1,3)-comet has rank 4. *)
Lemma phase5_rank Z : saturated (label_class F5) Z ->
  class_rank (label_class F5) Z = class_rank (label_class F) Z +
    2 * (weight_sum (piece_count predT) Z + weight_sum (piece_count (has_shape 1 3)) Z).
Proof.
move=> sZ; rewrite !piece_countE.
suff h qs : is_forest qs -> {subset collapse F qs <= F5} ->
  class_rank (label_class (collapse F qs)) Z = class_rank (label_class F) Z +
  2 * (count (fun p => is_inside Z p && true) qs +
       count (fun p => is_inside Z p && has_shape 1 3 p) qs) by exact: h.
elim: qs => [_ _|q qs IH /and4P[o _ av fq] s]; first by rewrite addn0.
have st := step_piece av (forest_piece_nonempty o).
have ee := mem_nth (centre q) (forest_piece_nonempty o).
have s' : {subset collapse F qs <= F5} by move=> e /(step_subset st) /s.
rewrite (step_class_rank (collapse_extends_base qs) st ee
  (saturated_refines (label_class_refines (collapse_extends_base (q :: qs)) s) sZ)).
rewrite IH // (@node_class_inside _ Z _ (centre q) (collapse_extends_base qs) s' sZ
  (endpoint_in_group av ee)) /= -/(is_inside Z q).
  by have [-> _] := forest_piece_sizes o; case: (is_inside Z q); case: (has_shape 1 3 q) => /=;
    clear; lia.
by apply/(connected_mono s)/piece_connected; rewrite mem_cat ee.
Qed.

Definition pieces_outside b Z := map (drop_forks_if b) (filter (predC (is_inside Z)) ps).

Lemma endpoint_class_inside Z p u : saturated (label_class F5) Z -> p \in ps -> u \in endpoints p ->
  (node_class F u \in Z) = is_inside Z p.
Proof.
move=> sZ /(forest_member fps)[_ av j] ue.
exact: node_class_inside lF (subset_collapse _) sZ (endpoint_in_group av ue) (j _ ue).
Qed.

Lemma outside_disjoint b Z : saturated (label_class F5) Z ->
  [disjoint used_classes (pieces_outside b Z) & Z].
Proof.
move=> sZ; rewrite disjoint_subset; apply/subsetP=> l; rewrite !inE has_map => /hasP[p].
by rewrite mem_filter => /andP[out pp] /mapP[u /drop_forks_endpoints ue ->];
  rewrite (endpoint_class_inside sZ pp ue).
Qed.

Lemma class_image_sub Z (X : {set T}) : saturated (label_class F5) Z -> X \subset Z ->
  label_class F @: X \subset Z.
Proof.
move=> sZ /subsetP s; apply/subsetP=> _ /imsetP[x /s xZ ->]; apply: sZ xZ.
by rewrite [RHS]label_class_node_class ?representative_in_group //; apply: subset_collapse.
Qed.

Lemma size_pieces_outside b Z :
  size ps = weight_sum (piece_count predT) Z + size (pieces_outside b Z).
Proof.
rewrite piece_countE size_map size_filter -(count_predC (is_inside Z)); congr (_ + _).
by apply: eq_count => p; rewrite andbT.
Qed.

(* Condition (B) in Z. A larger forest J in Z could replace the pieces in Z, once the comets
   outside Z are reduced to 3-stars. *)
Lemma local_maximality Z J : is_maximum adj R F ps -> saturated (label_class F5) Z ->
  pendant touched_labels (label_class F) J -> coverage touched_labels J \subset Z ->
  #|J| <= weight_sum (piece_count predT) Z.
Proof.
move=> maximality sZ pJ /(class_image_sub sZ); rewrite -coverage_class_image => JZ.
have [ss [<- sh fs _]] :=
  forest_add_stars (forest_filter true _ fps) (outside_disjoint true sZ) pJ JZ.
rewrite -(leq_add2r (size (pieces_outside true Z))) -size_pieces_outside -size_cat;
  apply: maximality => //.
rewrite all_cat sh all_map; apply/allP=> p;
  rewrite mem_filter => /andP[_ /(forest_member fps)[+ _ _]].
by rewrite /is_forest_piece /has_shape /= => /orP[] /andP[].
Qed.

(* Condition (C) in Z. If Z has no comet, and J is a maximum forest in Z, then J is not a family of
   disjoint 3-stars one of which has a fork f on two further labels. *)
Lemma local_no_replacement Z J c f : (forall qs, ~ is_comet_replacement adj R F ps qs) ->
  saturated (label_class F5) Z -> class_rank (label_class F) Z = 0 ->
  weight_sum (piece_count (has_shape 1 3)) Z = 0 -> pendant touched_labels (label_class F) J ->
  #|J| = weight_sum (piece_count predT) Z -> c \in J ->
  adj c f -> #|touched_labels f| = 2 -> touched_labels f :|: coverage touched_labels J \subset Z ->
  #|touched_labels f :|: coverage touched_labels J| < 2 + 3 * #|J|.
Proof.
move=> no_replacement sZ r0 c0 pJ eJ cJ cf f2 sub; rewrite ltnNge; apply/negP.
have inj : {in Z &, injective (label_class F)}.
  by apply/imset_injP; have := class_rankE (label_class F) Z; rewrite r0 => <-.
rewrite -(card_in_imset (sub_in2 (subsetP sub) inj)); move/(class_image_sub sZ): sub.
rewrite imsetU -coverage_class_image -/(class_image _ _ _) (cardsD1 c J) cJ -{1 3}(setD1K cJ)
  coverageU coverage1 setUA.
set X := coverage classes _; set Y := classes f :|: classes c; rewrite subUset => /andP[YZ XZ] big.
have card_B_le3 v : #|classes v| <= 3 :=
  leq_trans (subset_leq_card (touched_labels_image adj v lF)) (t3 v).
have [b3 [b2 [/eqP fc /eqP YX]]] : #|classes c| = 3 /\ #|classes f| = 2 /\
  #|classes f :&: classes c| = 0 /\ #|Y :&: X| = 0.
  have : #|X| <= #|J :\ c| * 3.
    by rewrite -sum_nat_const; apply: leq_trans (card_coverage_le _ _) _; apply: leq_sum.
  have : #|classes f| <= 2 by rewrite -f2 leq_imset_card.
  by move: big (card_B_le3 c) (cardsUI Y X) (cardsUI (classes f) (classes c)); rewrite -/Y /=;
    lia_cardinals.
rewrite cards_eq0 setI_eq0 in fc; rewrite cards_eq0 setI_eq0 in YX.
have dis := outside_disjoint false sZ.
have [ss [sz sh fs us]] :=
  forest_add_stars (forest_filter false _ fps) dis (pendantD [set c] pJ) XZ.
have [||o av la] := @make_forest_piece c [:: f] b3 isT; first by rewrite /= cf b2.
  rewrite /class_list /= cats0 cat_uniq !enum_uniq andbT /=; apply/hasPn=> l.
  by rewrite /= !mem_enum => /(disjointFr fc) ->.
have := make_piece_shape adj F classes c [:: f]; rewrite b3 [size _]/=;
  set p := make_piece _ _ _ _ _ in o av la * => p13.
have {}la : [set l in endpoint_classes p] = Y.
  by apply/setP=> l; rewrite !inE la /class_list /= cats0 mem_cat !mem_enum orbC.
have new : [disjoint Y & used_classes (ss ++ pieces_outside false Z)].
  rewrite disjoint_subset; apply/subsetP=> l lY; rewrite inE /= used_classes_cat in_setU.
  by rewrite (disjointFl dis (subsetP YZ _ lY)) orbF (contraFN (subsetP us l)) // (disjointFr YX).
have fq : is_forest (p :: ss ++ pieces_outside false Z).
  apply: forest_add_piece => //; first by rewrite la (disjoint_setI0 new) cards0.
  move=> v; rewrite !inE => /orP[] /eqP-> /=; rewrite (setDidPl (disjointWl _ new)) ?b3 ?b2 //.
    exact: subsetUr.
  exact: subsetUl.
have bareZ q : is_available F q -> {in endpoints q, forall u, node_class F u \in Z} ->
  is_on_bare_trees F ps q.
  move=> aq qZ; apply/allP=> r rp; have [/orP[-> //|r13] _ _] := forest_member fps rp.
  move/eqP: c0; rewrite piece_countE eqn0Ngt -has_count => /hasPn/(_ r rp);
    rewrite r13 andbT => out.
  apply/orP; right; apply: contra out => /hasP[u ue j].
  by rewrite /is_inside -(node_class_inside lF (subset_collapse _) sZ (endpoint_in_group aq ue) j)
    qZ.
have bn : all (is_on_bare_trees F ps) (p :: ss).
  apply/allP=> q qi; have [|_ aq _] := @forest_member _ q fq; first by rewrite -cat_cons mem_cat qi.
  apply: bareZ aq _ => u ue; have : node_class F u \in used_classes (p :: ss).
    by rewrite inE; apply/hasP; exists q; rewrite ?map_f.
  by apply/subsetP; rewrite -cat1s used_classes_cat used_classes1 la subUset YZ (subset_trans us).
have n13 q : has_shape 0 3 q -> has_shape 1 3 q = false by rewrite /has_shape => /andP[/eqP->].
have eo :
  pieces_outside false Z = filter (predC (is_inside Z)) ps by rewrite /pieces_outside map_id.
apply: (no_replacement ((p :: ss) ++ pieces_outside false Z)); split=> //.
- by rewrite (size_pieces_outside false Z) -eJ size_cat (cardsD1 c J) cJ /= sz.
- rewrite filter_cat (all_filterP bn) count_cat /= p13 (@eq_in_count _ _ pred0 ss) ?count_pred0;
    last first.
    by move=> q /(allP sh) /n13.
  rewrite (@eq_in_count _ _ pred0) ?count_pred0 // => q;
    rewrite eo !mem_filter => /and3P[/allP b _ qp].
  have [oq _ j] := forest_member fps qp; case/orP: (b _ qp) => [/n13 //|/hasP[]].
  by have ee := mem_nth c (forest_piece_nonempty oq); exists (nth c (endpoints q) 0); rewrite ?j.
rewrite filter_cat (@eq_in_filter _ _ pred0 (p :: ss)) ?filter_pred0 => [|q /(allP bn) /= -> //].
rewrite eo -filter_predI; apply: eq_in_filter => q qp /=; apply/andb_idr/contra=> qZ.
by have [_ aq _] := forest_member fps qp; apply: bareZ aq _ => u ue;
  rewrite (endpoint_class_inside sZ qp ue).
Qed.
End Forests.
