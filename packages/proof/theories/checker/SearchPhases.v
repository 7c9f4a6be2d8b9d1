(* The checker of phases 3b and 7 of Eight-Phase: each collapsed tree, and the stop conditions. *)
From mathcomp Require Import all_ssreflect.
From Steiner12 Require Import Statement StatementEightPhase Connectivity State.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.

(* No n of the sets are disjoint from each other and from [taken]. *)
Fixpoint check_no_packing (X : eqType) n (sets : seq (seq X)) (taken : seq X) :=
  if n is m.+1 then
    all (fun s => if has (mem taken) s then true else check_no_packing m sets (s ++ taken)) sets
  else false.

(* So n lists, each of which includes one of the sets, repeat an element. *)
Lemma check_no_packing_sound (X : eqType) (sets ls : seq (seq X)) taken prefix :
  check_no_packing (size ls) sets taken -> {subset taken <= prefix} ->
  (forall l, l \in ls -> exists2 s, s \in sets & {subset s <= l}) -> ~~ uniq (prefix ++ flatten ls).
Proof.
elim: ls taken prefix => //= l ls IH taken prefix /allP search sub listed.
have [s /search + sl] := listed _ (mem_head _ _); case: hasP => [[x /sl xl /sub xp] _|_].
  by rewrite cat_uniq has_cat; apply/and3P=> -[_ /norP[/hasP[]]]; exists x.
rewrite catA => /IH; apply=> [x|l' h]; last by apply: listed; rewrite inE h orbT.
by rewrite !mem_cat => /orP[/sl|/sub] ->; rewrite ?orbT.
Qed.

Section SearchPhases.
Variable I : listed_instance.
Notation V := (node_type I).
Notation adj := (adjacent I).
Notation R := (terminal_set I).
Implicit Types (F E : pair_list V) (u v : V) (es : seq V) (s : snapshot I).

(* The endpoints of the tree E are those of its nodes that are in a group. *)
Definition check_improving_tree t a b F E :=
  let s := take_snapshot F in
  let nodes := undup (map fst E ++ map snd E) in
  let es := filter (check_in_group s) nodes in
  let ins := filter (predC (check_in_group s)) nodes in
  let f := find_root (E ++ F) in
  [&& all (fun e => adj e.1 e.2) E && check_distinct s es,
      all (fun u => all (fun v => f u == f v) nodes) nodes,
      size ins <= t, 1 < size es & b * size E <= (a + b) * (size es - 1)].

Lemma check_improving_tree_sound t a b F E : check_improving_tree t a b F E ->
  is_improving_tree adj R t a b F E.
Proof.
rewrite /check_improving_tree; set nodes := undup _; set es := filter _ _; set ins := filter _ _.
have member : es ++ ins =i nodes by apply/perm_mem; rewrite perm_filterC.
case/and5P=> /andP[ad ap] /allP j ? ? ?; exists es, ins; split=> //; split=> //.
- by apply/allP=> e eE; rewrite !member !mem_undup !mem_cat (map_f fst eE) (map_f snd eE) orbT.
- by rewrite -check_distinctE.
- by apply/allP=> v; rewrite mem_filter /= check_in_groupE => /andP[].
by move=> u v; rewrite !member -find_rootE => /j /allP; apply.
Qed.

Definition apply_trees F (trees : seq (pair_list V)) := foldl (fun F E => E ++ F) F trees.

Fixpoint check_search t a b (check_stop : pred (snapshot I)) F trees :=
  if trees is E :: rest then
    check_improving_tree t a b F E &&& check_search t a b check_stop (E ++ F) rest
  else check_stop (take_snapshot F).

Lemma check_search_sound t a b (check_stop : pred (snapshot I)) (stop : pair_list V ->
  Prop) F trees :
  (forall F, check_stop (take_snapshot F) -> stop F) ->
  check_search t a b check_stop F trees -> search_until adj R t a b stop F (apply_trees F trees).
Proof.
move=> sound; elim: trees F => [F /sound|E trees IH F /andP[/check_improving_tree_sound ? /IH]].
  exact: SearchStop.
exact: SearchTree.
Qed.

(* The roots of the groups that v touches, or none if v is not free. *)
Definition list_touched_roots s v :=
  if check_in_group s v then [::]
  else undup (map (get_root s) (filter (check_in_group s) (list_neighbours v))).

Lemma mem_touched_roots F v x : ~~ in_group R F v -> adj v x -> in_group R F x ->
  find_root F x \in list_touched_roots (take_snapshot F) v.
Proof.
move=> /negbTE fv /mem_neighbours vx gx.
by rewrite /list_touched_roots check_in_groupE fv mem_undup map_f // mem_filter check_in_groupE gx.
Qed.

Lemma distinct_roots F es : in_distinct_groups R F es -> uniq (map (find_root F) es).
Proof. by rewrite uniq_rootsE => /andP[]. Qed.

Lemma star_roots F n v es : is_star adj R F n v es -> in_distinct_groups R F es ->
  {subset map (find_root F) es <= list_touched_roots (take_snapshot F) v}.
Proof.
case/and3P=> fv _ /allP a /andP[/allP gr _] _ /mapP[x xe ->].
exact: mem_touched_roots fv (a _ xe) (gr _ xe).
Qed.

Definition check_no_cluster s :=
  check_no_inter_group_edge s &&
  all (fun u =>
    let roots := list_touched_roots s u in
    let adjacent_stars :=
    filter (fun l => size l == 3) (map (list_touched_roots s) (list_neighbours u)) in
    [&& size roots <= 3,
        (size roots == 3) ==> check_no_packing 1 adjacent_stars roots &
        check_in_group s u || check_no_packing 5 adjacent_stars [::]])
  (node_list I).

Lemma check_no_cluster_sound F : check_no_cluster (take_snapshot F) -> no_cluster adj R F.
Proof.
case/andP=> /check_no_inter_group_edge_sound nb /allP all_nodes.
have at_node u := and3P (all_nodes u (node_list_complete u)).
pose L := list_touched_roots (take_snapshot F).
have three v es : is_star adj R F 3 v es -> in_distinct_groups R F es -> size (L v) == 3 /\
  {subset L v <= map (find_root F) es}.
  move=> st ap; have [le _ _] := at_node v; have /and3P[_ /eqP sz _] := st.
  have [|e same] := uniq_min_size (distinct_roots ap) (star_roots st ap);
    first by rewrite size_map sz.
  by split=> [|x]; rewrite ?same // -e size_map sz.
have listed u v es : adj u v -> is_star adj R F 3 v es -> in_distinct_groups R F es ->
    exists2 l, l \in filter (fun l => size l == 3) (map L (list_neighbours u)) &
      {subset l <= map (find_root F) es}.
  by move=> /mem_neighbours a st /(three _ _ st)[sz sub]; exists (L v);
    rewrite // mem_filter sz map_f.
split=> // [v es st|u v es es' a st st'|u l /negbTE fu sz /allP al]; apply/negP=> ap.
- have [le _ _] := at_node v; have /and3P[_ /eqP sz _] := st.
  by have := leq_trans (uniq_leq_size (distinct_roots ap) (star_roots st ap)) le;
    rewrite size_map sz.
- have [sz sub] := three _ _ st (in_distinct_groups_subseq (prefix_subseq _ _) ap).
  have [_ /implyP/(_ sz) search _] := at_node u; apply/negP: (distinct_roots ap).
  rewrite map_cat -[map _ es']cats0; apply: (@check_no_packing_sound _ _ [:: _] _ _ search sub).
  by move=> l /[!inE] /eqP->;
    apply: listed a st' (in_distinct_groups_subseq (suffix_subseq _ _) ap).
have [_ _] := at_node u;
  rewrite check_in_groupE fu orFb -sz -(size_map snd) -(size_map (map (find_root F))).
move/check_no_packing_sound=> /(_ [::] (fun _ => id)) search.
apply/negP: (distinct_roots ap); rewrite map_flatten; apply: search => _ /mapP[_ /mapP[p pl ->] ->].
have /andP[a st] := al _ pl; apply: listed a st (in_distinct_groups_subseq _ ap).
case/splitPr: pl => l1 l2; rewrite map_cat flatten_cat.
exact: subseq_trans (prefix_subseq _ _) (suffix_subseq _ _).
Qed.

(* The roots of the endpoints of each tail of at most q nodes from v, including repeated roots. *)
Fixpoint list_tails s q v : seq (seq V) :=
  if q is m.+1 then
    let roots := list_touched_roots s v in
    if nilp roots then [::] else
    let suffixes :=
    [seq [:: y] | y <- roots] ++ flatten (map (list_tails s m) (list_neighbours v)) in
    [seq x :: l | x <- roots, l <- undup suffixes]
  else [::].

Lemma list_tails_complete F q v es : is_tail adj R F q v es -> all (in_group R F) es ->
  map (find_root F) es \in list_tails (take_snapshot F) q v.
Proof.
have nonempty (x : V) l : x \in l -> nilp l = false by case: l.
elim=> {q v es} [q v x y fv ax ay /and3P[gx gy _]|q v x v' es fv ax a _ IH /andP[gx /IH {}IH]] /=;
  have xv := mem_touched_roots fv ax gx; rewrite (nonempty _ _ xv);
  apply: allpairs_f xv _; rewrite mem_undup mem_cat; apply/orP.
  by left; apply: (map_f (fun y => [:: y])); apply: mem_touched_roots.
by right; apply/flatten_mapP; exists v' => //; apply: mem_neighbours.
Qed.

Definition list_branches s u :=
  [seq [:: x] | x <- list_touched_roots s u] ++
  undup (filter uniq (flatten (map (list_tails s 3) (list_neighbours u)))).

Lemma list_branches_complete F u n es : ~~ in_group R F u -> has_branches adj R F u n es ->
  in_distinct_groups R F es ->
  exists ls, [/\ size ls = n,
  flatten ls = map (find_root F) es & all (mem (list_branches (take_snapshot F) u)) ls].
Proof.
move=> fu; elim=> {n es} [|n es x a _ IH ap|n es v es' a tl _ IH ap]; first by exists [::].
  have [ls [<- e al]] := IH (in_distinct_groups_subseq (subseq_cons _ _) ap);
    exists ([:: find_root F x] :: ls).
  split; rewrite /= ?e ?al // mem_cat (map_f (fun y => [:: y])) // mem_touched_roots //.
  by case/andP: ap => /andP[].
have [ls [<- e al]] := IH (in_distinct_groups_subseq (suffix_subseq _ _) ap);
  exists (map (find_root F) es' :: ls).
have ap' := in_distinct_groups_subseq (prefix_subseq _ _) ap; split;
  rewrite /= ?e ?map_cat ?al // andbT.
rewrite mem_cat mem_undup mem_filter distinct_roots //; apply/orP; right; apply/flatten_mapP.
by exists v; [apply: mem_neighbours | apply: list_tails_complete tl _; case/andP: ap'].
Qed.

Definition check_no_long_comet s :=
  check_no_inter_group_edge s &&
  all (fun u => if check_in_group s u then true else check_no_packing 3 (list_branches s u) [::])
  (node_list I).

Lemma check_no_long_comet_sound F : check_no_long_comet (take_snapshot F) -> no_long_comet adj R F.
Proof.
case/andP=> /check_no_inter_group_edge_sound nb /allP all_nodes; split=> // u es fu br;
  apply/negP=> ap.
have [ls [sz e /allP al]] := list_branches_complete fu br ap.
move: (all_nodes u (node_list_complete u)); rewrite check_in_groupE (negbTE fu) -sz.
move/check_no_packing_sound=> /(_ [::] (fun _ => id)) search.
by apply/negP: (distinct_roots ap); rewrite -e; apply: search => l /al; exists l.
Qed.
End SearchPhases.
