- ryan: |-
    let v1 0 = {"__proto__": ((-5)) if false, ...{"10": 1}, "10": 1};
    let v1 1 = {"__proto__": (12) if false, ...{a: (-1), "x y": 100}, a: (-6)};
    let v1 v2: int =
      let v3 = ((1e3) % 1000) as int;
      [[1], ({"10": v3, "2": 7}) + ({"10": v2}) + ({})][1];
    let v14 v15: number =
      let v16 = null ? ((-9));
      ((true) as int) % 5 - 4;
    let v23 v24: [text | int] =
      let v25 = (false) as int;
      null ? ((split ("__proto__")) ("web"));
    let v32 0 = (12) + ((-4)) + (3);
    let v32 1 = (false) as int;
    let v32 v33: int =
      let v34 = (true) as int;
      if true then (0) % 2 - 1 else v34;
    let v45: ?bool = null ? ((1000) == ((-1)));
    [{k: ({"10": 1000, a: 0})}.k, (join (lowercase ((replace ["x\ny", "😀"]) (" pad ")))) (sort ([(-1.5), ["q\"", "10"]][1])), {k: (v1 (sum ([])))}.k]
  json: '[{"10":1000,"a":0},"10 pad q\"",{"10":1}]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = range [-2, 3];
    let v1 v2: {int} =
      let v3 = sum (([]) + ([0, 7, 3, 1]) + ([]));
      [3 for v10 in (if false then [v3, 7, 1, v3] else [(-9), 3]) if ("q\"") in ("web")];
    let v16 "a" = {k: (["2", "$&", "10", "2"])}.k;
    let v16 v17: text =
      let v18 = {k: (max [0, ...[100]])}.k;
      [trim (fmt ([v17])) for [v25, v26] in {"x y": v18}];
    let v31 v32: [text | int] =
      let v33 = if all [true for v36 in ([])] then ((-7)) - (12) - (2) else 7;
      {k: ("__proto__")}.k;
    [if ("$&") in (["a,b", "a"]) then 2 else max [0, ...values ({b: 100, a: 7, c: 3})], if true then null ? ([100, 3, (-9)]) else [12, ...[],], {k: ([])}.k]
  json: '[100,[100,3,-9],[]]'
  upstream: true

- ryan: |-
    let v1 = max [0, ...sort ([100, 12, 1000, 0])];
    let v8 = {(`<${1e3}|${"b"}>`): ((2) - (v11) + (7)) for v11 in range [0, 5]};
    [`<${(replace [(join ("__proto__")) (["a,b", "$&", "😀", "a,b"]), (join ("2")) (["x\ny", " pad ", "10"])]) ("$&")}|${if true then "q\"" else "a,b"}>`, [(1e3) - ((-1.5)), values (v8)][1], if (true) and (true) or (false) and (false) then v1 else (v1) / 6 + 1]
  json: '["<$&|q\">",[5],1000]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (true) as int, z: 0, p: [values ([[1000, 2, 2], {}][1]), 1]};
    let v10 v11: number =
      let v12 = null ? (if false then (-7) else 12);
      if false then ["10", "é"] else keys ({("x\ny"): (v12) for v21 in [12, (-2), 7, v2]});
    let v23 "a" = `<${v2}|${"a,b"}>`;
    let v23 v24: text =
      let v25 = len ("$&");
      fmt ((([v1, 0.5][1]) % 1000) as int);
    [({k: ((-1.5))}.k) - ((1) as float) * (sum (v1)), [len ({}) for v44 in ([v48 * v49 for v48 in (v1) for v49 in (v1)]) if (trim (" pad ")) in ({("b"): (v44) for v54 in v1})], if ((v2) in ([])) and not (false) then v2 else (true) as int]
  json: '[-1.5,[],1]'
  upstream: true

- ryan: |-
    let v1 = {k: (true)}.k;
    let {"p": [v6, ..], v7, ..} = {v7: null ? (12), z: 0, p: [`<${v1}|${(replace ["b", "a,b"]) ("a")}>`, 1]};
    let v15 v16: [text | int] =
      let v17 = max [0, ...[v7]];
      {"10": (7) if (max [0, ...[v17, v7, v17]]) > (floor (3.0)), ...{"10": v17, b: 12, c: v7}, host: sum ([0, v7])};
    [(starts_with (("é") + ("a,b") + (v6) + (v6))) (`<${{}}|${"é"}>`), if v1 then {k: (1e-6)}.k else (1.0) % 7, [v42 for [v42, v43] in [v7, {host: v7, a: v7, "x y": v7}][1]]]
  json: '[false,1e-6,["host","a","x y"]]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = all [false for v4 in ([])];
    let v1 v2: {int} =
      let v3 = [["x\ny", 1e3][1], 100][1];
      ({k: (false)}.k) == (true);
    let v14 = {k: ([true, {"10": 2, a: 12, c: 0}][1])}.k;
    let v21 true = [12 for v24 in ([2, 0, (-6)]) if true];
    let v21 v22: ?bool =
      let v23 = len (if v22 then [] else [12, (-5), 1]);
      [v30 - v31 for [v30, v31] in zip [{k: ([0, v23])}.k, [7]]];
    let v14 = [true, (split ("b")) (("__proto__") + ("q\"") + ("2"))][1];
    let v14 = null ? (keys ({"2": 12, b: 12, a: 0}));
    let v52 = (({a: 7}) + ({"2": 100, c: 2}) + ({c: 12})) + ({("q\""): (((0.5) % 1000) as int) for v59 in [2]}) + (if v1 ({b: 2}) then {a: (100) if true, ...{a: 7, c: (-2)}, "2": 7} else {"2": 12, "10": (-7)});
    [`<${{k: (v52)}.k}|${"q\""}>`, if (100) in ([(-8), 100, 2]) then (("") != ("😀")) as int else (true) as int, [v83 for [v83, v84] in (v52) + ({"10": 1000, host: 1})]]
  json: '["<{a: 7, 2: 12, c: 12, q\": 0, 10: -7}|q\">",1,["a","2","c","q\"","10","host"]]'
  upstream: true

- ryan: |-
    let v1 = if false then {a: (len ({})) if false, ...{"2": (-5), a: 1, c: 7}, b: 3} else ({}) + ({b: (3) if false, ...{"x y": 2}, host: 2}) + ({("a,b"): (2) for v14 in [100, 1000, 1, (-8)]}) + ({"__proto__": (-2), c: 7, "2": 2});
    let v1: int = sum (range [1, 3]);
    let {"p": [v23, ..], v24, ..} = {v24: ((false) or not (true) or not (false)) as int, z: 0, p: [[if true then v1 else v1, ...[v1],], 1]};
    let v34 = values ({host: v1, a: 12, c: v1});
    let v39 = (split ("2")) ({k: ("q\"")}.k);
    let v46 {a: _, ..} = ["$&" for [v49, v50] in {"__proto__": v24}];
    let v46 v47: {int} =
      let v48 = (((12) as float) % 1000) as int;
      sort (v39);
    [(`<${"2"}|${"web"}>`) in (sort ([" pad ", ""])), len (null ? ({})), (trim ("a")) + (("a,b") + ("web") + ("$&") + ("$&")) + (fmt ({}))]
  json: '[false,0,"aa,bweb$&$&{}"]'
  upstream: true

- ryan: |-
    let v1: number = ((-1.5)) + (1.0) - (100) + (0.5);
    let {"p": [v6, ..], v7, ..} = {v7: sum ([(-5), 1, 2, 3]), z: 0, p: [[true, [100, 1000, 1000]][1], 1]};
    let v13 = {k: (all [(100) in ([1]) for v18 in ([v22 - v23 for [v22, v23] in zip [[v7, v7], v6]])])}.k;
    let v24 true = [v1, 1000][1];
    let v24 v25: ?bool =
      let v26 = (((3.0) % 1000) as int) % 7 - 4;
      (v7) + ((v7) % 9 - 5) * (0) - ((v26) / 4 + 2);
    [[if v13 then 0.5 else 3.0, "10"][1], ([1000, v13][1]) and not (({"2": v7}) != ({"2": v7, b: v7})) or (true) or (if false then v13 else false), (v7) in (values ({"2": v7, "x y": 3, "__proto__": v7}))]
  json: '["10",true,true]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = null ? (3);
      if (v3) in ([]) then if false then false else false else true;
    let v12 "a" = null ? ("web");
    let v12 v13: text =
      let v14 = {k: (max [0, ...[(-2), 0, 3, 1000]])}.k;
      (replace [`<${[v14]}|${"10"}>`, fmt ([v14])]) ({k: (v13)}.k);
    let v29: ?bool = (("10") + ("web") + ("")) != (v12 ("web"));
    [(floor (0.1)) / 1, [sort (["😀", "2", "b", "q\""]), 2][1], ("2") in ({a: (0) if v29, ...{}, b: 1000})]
  json: '[0.0,2,false]'
  upstream: true

- ryan: |-
    let v1: [int] = if (0) in ([1000]) then [1, ...[(-2), 100, 1, (-4)],] else [3, ...[v12 * v13 for v12 in ([0]) for v13 in ([])],];
    let v14 v15: number =
      let v16 = sum ([[], [1]][1]);
      if ("é") in ({k: ("b")}.k) then null ? ("a,b") else (null ? ("__proto__")) + ("q\"") + ("__proto__") + (fmt ("web"));
    let v35 "a" = [v38 - v39 for [v38, v39] in enumerate (v1)];
    let v35 v36: text =
      let v37 = (((1.0) % 4) % 1000) as int;
      ([max [0, ...[v37, v37]] for v46 in ([]) if true]) + (if false then v1 else [v37, v37, v37, v37]) + (null ? (v1));
    let v54 0 = [1e3, {"__proto__": 1, "10": 1000, "x y": 7}][1];
    let v54 1 = null ? ({"10": 1, "__proto__": (-9), "x y": (-2)});
    let v54 v55: int =
      let v56 = sum (v1);
      if null ? (false) then {host: v56, c: 1, "2": 100} else null ? ({});
    let v69 0 = if false then v1 else v1;
    let v69 1 = [v74 - v75 for [v74, v75] in enumerate (v1)];
    let v69 v70: int =
      let v71 = {k: (if true then 0 else 0)}.k;
      [[(false) as int, 2][1], ...v35 ("$&"),];
    [fmt (1000), ((3.0) % 4) / 5, (sum (v69 (12))) in (v1)]
  json: '["1000",0.6,false]'
  upstream: true

- ryan: |-
    let v1 = sum (range [-1, 0]);
    let {"p": [v8, ..], v9, ..} = {v9: sum ([7, ...[v1, 3, 0],]), z: 0, p: [if true then [v1, v1] else {k: ([v1, 0, v1, v1])}.k, 1]};
    let v19 = null ? (1e-6);
    let v24 v25: number =
      let v26 = len (range [-1, 4]);
      {k: (v25)}.k;
    let v33 {a: _, ..} = (v19) % 7;
    let v33 v34: {int} =
      let v35 = if false then {k: (v1)}.k else (false) as int;
      (null ? (v19)) + (((v9) / 1 - 5) + (v35)) - (v9);
    let {"p": [v52, ..], v53, ..} = {v53: (((v19) + (1000) + (v19) * (v1)) % 1000) as int, z: 0, p: [({c: v1, "__proto__": 3, "10": v1}) + ({host: (v1) if true, ...{"x y": v9, "__proto__": (-6), "2": v9}, "x y": 7}) + ({"2": (v9) if false, ...{"x y": v9, "__proto__": 7}, a: 100}) + ({c: v1}), 1]};
    [{k: ((v19) + (0) * (v53) + ((-1.5)))}.k, ((v53) + ((false) as int) * (len (v8))) as float, ("__proto__") + (fmt ([v1]))]
  json: '[-1.499999,0.0,"__proto__[-1]"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([v6 * v7 for v6 in ([(-8)]) for v7 in ([])]), z: 0, p: [({}) + ({("q\""): (0) for v10 in [1000]}) + ({"10": 1}) + (null ? ({host: 1, "10": 1})), 1]};
    let v1 = if true then "😀" else fmt ([]);
    let v21 {a: _, ..} = range [0, 0];
    let v21 v22: {int} =
      let v23 = ((3.0) % 1000) as int;
      [v22, []][1];
    let v30 v31: number =
      let v32 = ((v31) % 1000) as int;
      (fmt ([v1, v1, ""])) + ([[v1], " pad "][1]);
    let v1: {int} = [[v1, v1, "b", "b"], ({host: v2}) + ({a: v2, "__proto__": v2, "x y": v2}) + ({host: v2}) + ({})][1];
    [len ([]), max [0, ...values (v1)], (join (trim ("😀"))) (keys (v1))]
  json: '[0,0,"host😀a😀__proto__😀x y"]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = ((1000) * (2) - (3) + (12)) - ((-9)) + (["b", (-9)][1]) + (1);
      ((([]) == ([(-7), 3])) as int) > ((0.5) % 7);
    let {"p": [v18, ..], v19, ..} = {v19: len ([2.25, "2"][1]), z: 0, p: [null ? ((true) as int), 1]};
    let {"p": [v29, ..], v30, ..} = {v30: (((v18) as float) % 1000) as int, z: 0, p: [[len ({}) for v36 in ([v40 * v41 for v40 in ([3]) for v41 in ([0, (-5)])]) if true], 1]};
    let {"p": [v42, ..], v43, ..} = {v43: ((false) and (false) or (true)) as int, z: 0, p: [if true then {k: ({"x y": v18})}.k else if false then {host: v19, "10": 2, "x y": v30} else {}, 1]};
    let v30 = {("2"): (max [0, ...[v58, v58, v43, v18]]) for v58 in [v62 * v63 for v62 in ([7]) for v63 in ([v18, v62, v19])]};
    [(((1e3) / 6) % 1000) as int, v1 (keys (v30)), [v72 * v73 for v72 in (v29) for v73 in (values (if false then v42 else {"2": 1000, "x y": 2}))]]
  json: '[166,false,[0,0,0,0]]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = (3) / 3 + 5;
      (if if true then false else false then 3 else (((-1.5)) % 1000) as int) >= (((v3) as float) / 5);
    let v18 = ((true) as int) as float;
    let {"p": [v25, ..], v26, ..} = {v26: sum ([100, 1000]), z: 0, p: [if null ? (true) then sort ([7]) else [v36 - v37 for [v36, v37] in enumerate ([1000, 0, 0, 12])], 1]};
    let v38: ?bool = {k: (("") in ({"__proto__": v26}))}.k;
    [[if v38 then ["é", "10"] else ["é", "q\""], v18][1], [12, ...{k: ([7, v26, 0, v26])}.k,], if v38 then v18 else (v18) % 7]
  json: '[1.0,[12,7,1100,0,1100],1.0]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = sum (range [0, 5]);
      sort (([]) + ([v3, v3]) + ([]));
    let v12: [int] = [sum ([]) for v15 in ([[1e3, v19][1] for v19 in (sort ([])) if true]) if [true, true][1]];
    [sort (["😀", "10", "b"]), [v29 - v30 for [v29, v30] in enumerate ([v31 - v32 for [v31, v32] in zip [v12, [2, 7, 0]]])], (((3.0) + (0.5)) % 1000) as int]
  json: '[["10","b","😀"],[],3]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (2) % 4 + 3, z: 0, p: [((true) as int) - (100), 1]};
    let {"p": [v10, ..], v11, ..} = {v11: len ([v2, v2, 100]), z: 0, p: [null ? (if true then 0.5 else 1e-6), 1]};
    let v19 0 = floor (v10);
    let v19 1 = (v10) + (v11);
    let v19 v20: int =
      let v21 = (sum ([v1, 0])) % 2 - 1;
      (1000) as float;
    [values ({}), {k: ((join ((replace ["q\"", ""]) ("$&"))) (sort (["2", "a,b", "q\"", "😀"])))}.k, if ({"x y": v2, "10": v11}) != ({"2": v1}) then ((100) % 3 - 1) in (sort ([0, v1, 2, 12])) else (2) in ([(-7), v2, v2])]
  json: '[[],"2$&a,b$&q\"$&😀",true]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([3, ...[12, 7],]), z: 0, p: [(join (("😀") + (" pad ") + (" pad "))) (keys ({a: (-1), c: 3})), 1]};
    let v14 = `<${if ("😀") in (["a", v1, "2"]) then (-1) else 12}|${{k: (v1)}.k}>`;
    let v14: [int] = [if (v1) in ("a") then {"x y": v2, host: 7} else {}, [v2]][1];
    let v34: [int] = [[v39 for [v39, v40] in {c: 3}], [v41 - v42 for [v41, v42] in zip [v14, v14]]][1];
    [[((1e-6) % 1000) as int, []][1], [v47 for v47 in ((v34) + (v14)) if false], (split ((v1) + (lowercase ("2")) + (v1) + (v1))) ((join ((join (v1)) ([]))) ([v1, "é", v1, v1]))]
  json: '[[],[],["a😀 pad  pad céa😀 pad  pad ca😀 pad  pad c"]]'
  upstream: true

- ryan: |-
    let v1 true = `<${true}|${"web"}>`;
    let v1 v2: ?bool =
      let v3 = len (([3, 3, 1, (-2)]) + ([100, (-6), 12, 12]) + ([100, 3, (-9), (-1)]));
      {k: (("10") + (" pad ") + (""))}.k;
    let v14 true = sum ([3, 1, 1000]);
    let v14 v15: ?bool =
      let v16 = max [0, ...[100, 7, (-2)]];
      null ? ((({k: (1.0)}.k) % 1000) as int);
    let v27 {a: _, ..} = (split ("😀")) ("x\ny");
    let v27 v28: {int} =
      let v29 = sum ([7]);
      {k: ([v36 for [v36, v37] in v28])}.k;
    let v38 {a: _, ..} = (3) * (12) * (12);
    let v38 v39: {int} =
      let v40 = v14 ((true) and (true) or not (true) or not (false));
      v14 (false);
    let v49 v50: number =
      let v51 = v14 (true);
      [v38 ({}), false][1];
    let v58 v59: number =
      let v60 = sum ([100, (-9), 7]);
      [v63 - v64 for [v63, v64] in zip [[(-8) for v67 in ([v60, v60]) if false], [v60]]];
    [((2) <= ((1.0) + (1e3) - (2) - (0.1))) as int, range [-2, 5], max [0, ...[100, 1, (-2)]]]
  json: '[1,[-2,-1,0,1,2,3,4],100]'
  upstream: true

- ryan: |-
    let v1 true = len ([1000]);
    let v1 v2: ?bool =
      let v3 = len ([2, (-4)]);
      sum ([v3, (-8)]);
    let v10 true = (1e3) % 9;
    let v10 v11: ?bool =
      let v12 = (("x\ny") in ("😀")) as int;
      (1e-6) * (1e3) * (v12) * (((1.0) % 3) % 3);
    let v25 = `<${[0, (-3), 1]}|${fmt ("é")}>`;
    [(replace [`<${v25}|${v25}>`, ("$&") + ([[100, 1000, 1000, (-3)], v25][1]) + ({k: ("2")}.k) + (v25)]) ("2"), {k: ({(v25): ((-3)) for v44 in [(-7), 0, 100]})}.k, if ((2) >= (12)) != ({k: (true)}.k) then {c: (1000) if false, ...{a: (-4), "10": 3, "2": 100}, "2": 7} else {c: 12}]
  json: '["2",{"<[0, -3, 1]|\"é\">":-3},{"a":-4,"10":3,"2":7}]'
  upstream: true

- ryan: |-
    let v1 0 = [[(-5), 7], {"x y": (-2), c: 7}][1];
    let v1 1 = {("a"): (v6) for v6 in []};
    let v1 v2: int =
      let v3 = [null ? ({"__proto__": v2, "2": (-4), c: 1}), v2][1];
      ({a: v3, host: 100, "x y": (-1)}) + (({c: v3, host: v2}) + ({}) + ({b: v3, host: 100, a: 2}));
    let v16 = null ? (1e-6);
    [null ? ((split ("")) ("q\"")), (split ("q\"")) (`<${range [2, 2]}|${""}>`), ({}) + (v1 (max [0, ...[1000, (-4), 1000, (-2)]]))]
  json: '[["","q","\"",""],["<[]|>"],{"a":2,"host":100,"x y":-1,"c":1000,"b":1000}]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = (starts_with ("é")) ("a");
    let v1 v2: {int} =
      let v3 = (sum ([12])) - ({k: (0)}.k) + (7);
      ("q\"") in ("a,b");
    let v14 = [[], keys ({"__proto__": ((-5)) if true, ...{b: (-7), "2": 1, "__proto__": (-1)}, host: 2})][1];
    let v23: {int} = {"x y": (null ? (1000)) if if true then false else {k: (true)}.k, ...{host: 0}, c: (-9)};
    [{k: (null ? (1.0))}.k, [1.0, (2.25) + (3) * ((-2)) - (0.1)][1], (0) as float]
  json: '[1.0,-3.85,0.0]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = (false) as int;
      `<${[[], {("b"): (100) for v10 in [v3, v3, (-1), v3]}][1]}|${"$&"}>`;
    let {"p": [v12, ..], v13, ..} = {v13: (({k: (0.5)}.k) % 1000) as int, z: 0, p: [sum ([1]), 1]};
    let {"p": [v21, ..], v22, ..} = {v22: (v12) % 5 - 4, z: 0, p: [((v12) / 8 + 4) / 9 * 5, 1]};
    [((2.25) / 6) % 6, ({}) + ({k: ({"x y": 0})}.k), all [(v12) in ([7, v21, 3]) for v38 in ([v21, 2, 7])]]
  json: '[0.375,{"x y":0},false]'
  upstream: true

- ryan: |-
    let v1 = (12) as float;
    let v6 v7: number =
      let v8 = null ? ((0) / 5 - 4);
      {k: ({})}.k;
    let v15: [text | int] = keys ({k: (v6 (v1))}.k);
    [[max [0, ...[2, 12, 0]], ...[v28 - v29 for [v28, v29] in enumerate ([1, (-6), 100, 3])],], {k: (fmt (v1))}.k, (null ? (2)) - ({k: ((-2))}.k) * (12) * ((2) / 2 + 3)]
  json: '[[12,-1,7,-98,0],"12",98]'
  upstream: true

- ryan: |-
    let v1 = {(("a,b") + ([0, " pad "][1]) + ("q\"")): ((12) % 6 * 1) for v4 in values ({c: 12})};
    let v14 v15: number =
      let v16 = [[], (false) as int][1];
      sort (keys (v1));
    let v25 = (2) as float;
    let {"p": [v30, ..], v31, ..} = {v31: (null ? (2)) / 1 + 1, z: 0, p: [keys (v1), 1]};
    [null ? ("a,b"), fmt (sort ([])), [((v25) % 1000) as int, ...[],]]
  json: '["a,b","[]",[2]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (1) / 5 * 1, z: 0, p: [({}) + (({}) + ({b: 0, "10": (-6)}) + ({}) + ({"10": 3, "__proto__": 1000})) + (["😀", {host: 2}][1]) + ({host: 1000, "x y": 12, c: 2}), 1]};
    let {"p": [v12, ..], v13, ..} = {v13: (((-1.5)) % 1000) as int, z: 0, p: [if (ends_with ("$&")) ("") then ["2", "é"] else ["__proto__" for [v21, v22] in v1], 1]};
    let v23: ?bool = if if false then false else false then (true) and (true) or (true) else (1.0) == (1e3);
    let {"p": [v34, ..], v35, ..} = {v35: (v23) as int, z: 0, p: [max [0, ...[v2]], 1]};
    let v41 "a" = [(-8) for v44 in ([2, v13, v13]) if v23];
    let v41 v42: text =
      let v43 = sum ([v13]);
      sort ([v43]);
    [([v52 - v53 for [v52, v53] in enumerate ([])]) + (sort ([])) + (values ({host: (v2) if v23, ...{"x y": v2, b: (-5), a: 1}, "2": 3})), [(0.1) * (v35) - ((3.0) / 2) + (v35), (starts_with ("a")) (" pad ")][1], {k: ([[v35, v34], keys (v1)][1])}.k]
  json: '[[0,-5,1,3],false,["b","10","__proto__","host","x y","c"]]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = [0, {}][1];
    let v1 v2: {int} =
      let v3 = len ("q\"");
      [sort ({k: (["😀", "x\ny", "a", "__proto__"])}.k), null ? ({host: (100) if true, ...v2, host: 1000})][1];
    let {"p": [v18, ..], v19, ..} = {v19: sum ([0, (-7), 1000]), z: 0, p: [values ({"2": 3, a: 2, b: 2}), 1]};
    let v19 = (({"x y": 7, c: v19, "10": 3}) + ({}) + ({a: v19}) + ({c: v19, "10": 3, "__proto__": 2})) + ({k: ({b: v19, "2": v19})}.k);
    let v34: [int] = null ? (v18);
    let {"p": [v39, ..], v40, ..} = {v40: max [0, ...[1000]], z: 0, p: [sum ([v46 - v47 for [v46, v47] in enumerate (v34)]), 1]};
    [v1 ({k: ({"10": (-1), "__proto__": v40})}.k), ((null ? (null ? (1e3))) % 1000) as int, ((false) as int) % 9 + 1]
  json: '[{"host":1000,"10":-1,"__proto__":1000},0,1]'
  upstream: true

- ryan: |-
    let v1 = {k: (["web" for [v6, v7] in {a: 3}])}.k;
    let v8 = (0.5) / 5;
    let {"p": [v13, ..], v14, ..} = {v14: max [0, ...[]], z: 0, p: [{(("é") + ("web") + ("") + ("x\ny")): (v18) for v18 in {k: ([])}.k}, 1]};
    [null ? ((replace ["", "a"]) ("$&")), ((v14) < (v14)) as int, values (v13)]
  json: '["a$a&a",0,[]]'
  upstream: true

- ryan: |-
    let v1: [text | int] = null ? (keys ({"2": (-3), "x y": 3}));
    let v8 v9: [text | int] =
      let v10 = {k: (len ({"2": 2, a: 12, "__proto__": 3}))}.k;
      ("é") + ("😀") + (`<${v10}|${(join ("a,b")) ([" pad ", "", " pad "])}>`);
    let v21 v22: number =
      let v23 = (2) * (0);
      (((v22) * (1e3) - (v22)) - (v22)) % 1;
    let v32 {a: _, ..} = (1e3) - (3.0);
    let v32 v33: {int} =
      let v34 = {k: (((-5)) / 3 - 5)}.k;
      (1e3) - (1000) + (len ({a: v34, b: v34})) - (1.0);
    let v45 true = v8 (v1);
    let v45 v46: ?bool =
      let v47 = max [0, ...null ? ([(-4), 1000])];
      (join (v8 ([v1, ["😀", " pad ", "a"]][1]))) (v1);
    [(split ("")) (`<${"😀"}|${"10"}>`), keys (({"x y": (1) if false, ...{"10": 3, "x y": (-9), host: (-4)}, "2": 7}) + ({(""): (v70) for v70 in []}) + (null ? ({"10": 100})) + ({a: 1})), sum (([]) + ([v78 * v79 for v78 in ([0, 1, 2]) for v79 in ([])]) + ([1, 2]) + (sort ([100, 2])))]
  json: '[["","<","😀","|","1","0",">",""],["10","x y","host","2","a"],105]'
  upstream: true

- ryan: |-
    let v1 = [1e-6, [3.0, ["q\""]][1]][1];
    let v8: number = ({k: (0.1)}.k) / 8;
    [if ("x\ny") in (["é", "b", "web", " pad "]) then v8 else ceil (2.25), ((sum ([])) as float) - (2) * (((floor (v8)) % 1000) as int), (join ("")) ((split ("😀")) ("__proto__"))]
  json: '[3.0,0.0,"__proto__"]'
  upstream: true

- ryan: |-
    let v1 = {k: ((null ? ((-4))) % 2 - 3)}.k;
    let {"p": [v10, ..], v11, ..} = {v11: len ([v1]), z: 0, p: [[v15 * v16 for v15 in ([3, (-8), v1, 1000]) for v16 in ([v17 - v18 for [v17, v18] in zip [[v1, v1, 0], [2, v1, (-1)]]])], 1]};
    let v19 = max [0, ...v10];
    let v10: ?bool = (true) or (({host: (-4)}) != ({})) and ((2) > (3.0)) and (if false then true else false);
    let {"p": [v35, ..], v36, ..} = {v36: max [0, ...[v11, 3]], z: 0, p: [values ({"2": (v19) if v10, ...{}, b: v1}), 1]};
    let v44: int = [(2.25) % 4, v19][1];
    [(ends_with (uppercase ("2"))) ("$&"), {k: ({k: ([v1])}.k)}.k, ({k: ([[" pad ", "a", "10"], v10][1])}.k) and not (({host: 3, c: 100, b: v44}) == ({"__proto__": 7})) or ((3) in ([(-7) for v69 in (v35) if false])) and (true)]
  json: '[false,[-3],true]'
  upstream: true

- ryan: |-
    let v1: {int} = [(split ("10")) ("a"), {host: (2) if false, ...{a: 100, b: 7, "10": 1}, "__proto__": 7}][1];
    let v1 = if all [true for v15 in ([1000, (-6), 1])] then true else ("a,b") in (["10"]);
    let v19 [] = round (1e3);
    let v19 [.., 1] = (0.1) % 7;
    let v19 v20: [int] =
      let v21 = (all [false for v28 in (v20)]) as int;
      ((round (1e-6)) / 3) % 6;
    let v36: ?bool = all [false for v39 in ([1000])];
    let v41 = sum ([1000 for v46 in ([]) if v36]);
    let v48 0 = [v51 * v52 for v51 in ([v41, v41, v41]) for v52 in ([2])];
    let v48 1 = [v53 - v54 for [v53, v54] in zip [[2], [v41, v41, v41]]];
    let v48 v49: int =
      let v50 = max [0, ...[100, 1, v41]];
      sort (values ({a: v50}));
    [fmt (v48 (v41)), {k: (max [0, ...[1000, v41]])}.k, {k: (["q\"", "", "a", "a"])}.k]
  json: '["[0, 0, 0]",1000,["q\"","","a","a"]]'
  upstream: true

- ryan: |-
    let v1 = null ? ("a");
    let v6: [int] = null ? (([100, 1, 100, 3]) + ([100]) + ([2, (-7)]));
    [max [0, ...sort ([3, 7])], (ends_with (("a") + (v1) + (v1))) (fmt ({host: 0, "x y": 1, c: 1})), (2.25) % 1]
  json: '[7,false,0.25]'
  upstream: true

- ryan: |-
    let v1 = (1) as float;
    let {"p": [v6, ..], v7, ..} = {v7: null ? (if true then 3 else (-4)), z: 0, p: [{k: (null ? (true))}.k, 1]};
    [(join ("")) ([v6, ["__proto__", "__proto__", "2", "a,b"]][1]), [v21 * v22 for v21 in ([]) for v22 in (values (null ? ({"10": v21, host: v7, "2": v7})))], {k: (if (v1) != (v1) then ({host: v7, b: v7}) + ({a: v7}) + ({host: v7, "__proto__": v7, "x y": v7}) + ({"x y": 2, a: 3}) else ["é", {c: v7}][1])}.k]
  json: '["__proto____proto__2a,b",[],{"c":3}]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = (2.25) * (1) - (0) * ((-9));
    let v1 v2: {int} =
      let v3 = sum ([]);
      (1.0) - ([if false then false else true, (-1.5)][1]) * (2.25) + (if false then 1e3 else 3.0);
    let {"p": [v16, ..], v17, ..} = {v17: (max [0, ...[]]) - ((3) * ((-3))), z: 0, p: [trim ("q\""), 1]};
    let v17: [text | int] = [fmt (1) for [v30, v31] in {"10": v17, "__proto__": 12}];
    let v34 {a: _, ..} = sort ([]);
    let v34 v35: {int} =
      let v36 = (false) as int;
      sort (v17);
    let v43: {int} = if all [(true) or (true) for v48 in ([1, 1, 1000, (-1)])] then if false then {"2": (1) if false, ...{"10": 2, b: 2, a: 2}, c: 1000} else [v17, {c: 3, "__proto__": 0}][1] else {(v16): (100) for v58 in [3, 100]};
    let v60 = ((1e-6) == (3.0)) and not (all [(1e-6) != ((-1.5)) for v67 in (range [-1, 6])]) and (true) or not ((1) <= (1.0));
    [{("x\ny"): (if false then v75 else v75) for v75 in sort ([7, 1000, 0])}, (null ? (100)) == (null ? (0.5)), (join ((replace [(replace [v16, "web"]) ("a,b"), "x\ny"]) ([false, v16][1]))) (sort ((split (v16)) (v16)))]
  json: '[{"x\ny":1000},false,"q\""]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([1, 7, 2]), z: 0, p: [(if true then " pad " else "2") in (["b", "q\"", "__proto__"]), 1]};
    let v10: [text | int] = keys ({"x y": v2});
    let v15 0 = round (1e-6);
    let v15 1 = floor (1e3);
    let v15 v16: int =
      let v17 = (((1.0) % 1000) as int) % 7 - 3;
      (sum ([v16, v17])) as float;
    let v30 = [({k: (v33)}.k) + ((v33) * (v33) + (v2) - (2)) for v33 in ([v2, 1000, (-9)]) if (2) <= (v33)];
    let v43 "a" = ["q\"", 1e-6][1];
    let v43 v44: text =
      let v45 = (true) as int;
      ((v2) as float) % 8;
    let v54 true = `<${(-1.5)}|${"__proto__"}>`;
    let v54 v55: ?bool =
      let v56 = max [0, ...null ? (v30)];
      (replace ["", "2"]) ("q\"");
    [{([{a: v65, b: (-5), host: 100}, "$&"][1]): (v2) for v65 in [3, ...[],]}, (max [0, ...[7, v2, v2]]) in (values ({})), [(1.0) / 9, keys ({})][1]]
  json: '[{"$&":10},false,[]]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = ((false) as int) - (max [0, ...[]]) * (if false then 12 else 2) * ((1) + (100) + (0) + (100));
      (if true then (-1) else v3) < (if ([v3, 7, v3, v3]) != ([]) then (((-1.5)) % 1000) as int else (v3) / 4 * 3);
    let v26 v27: number =
      let v28 = ["__proto__", sum ([])][1];
      sort ([v35 for [v35, v36] in {b: v28, "2": 2}]);
    let v37: number = (max [0, ...sort ([3, 0, (-6)])]) as float;
    let v46: [text | int] = [if true then {"10": 1000, a: (-1)} else {"x y": 2, a: 2, c: 1000}, ["2", " pad "]][1];
    let v37: text = trim_end (fmt ((1) + (3)));
    let v62 = {k: ((v37) + (v37) + (" pad "))}.k;
    [{c: (sum ([3])) if true, ...{"__proto__": 7, b: 12}, "__proto__": 7}, ((true) != (false)) == (true), len (v62)]
  json: '[{"c":3,"__proto__":7,"b":12},true,7]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = max [0, ...[]];
    let v1 v2: {int} =
      let v3 = (100) % 9 - 5;
      len (([v3, 7, v3]) + ([v3, v3, (-5)]) + ([v3, 2, v3, 0]) + ([v3]));
    let v12 = (true) as int;
    let v17 = (if true then {} else {}) + ({k: ({host: v12, b: v12})}.k) + (({a: v12, "10": v12, b: v12}) + ({"10": v12, a: v12}) + ({c: v12, "2": 2}));
    let v28 0 = null ? (["x\ny", "q\"", "", ""]);
    let v28 1 = (split ("a")) ("é");
    let v28 v29: int =
      let v30 = ((3.0) % 1000) as int;
      sort (["2" for [v39, v40] in v17]);
    [((100) % 1 - 5) as float, range [-2, 5], ((1) >= (0)) or ((ends_with ("x\ny")) ("a,b"))]
  json: '[-5.0,[-2,-1,0,1,2,3,4],true]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = max [0, ...[1, (-8)]];
      max [0, ...[v3, ...[v3, 100, 0],]];
    let {"p": [v10, ..], v11, ..} = {v11: len ([]), z: 0, p: [{"2": (3) if false, ...{k: ({})}.k, host: (7) * (7) * (0)}, 1]};
    let v21 0 = (false) and (true);
    let v21 1 = all [false for v26 in ([])];
    let v21 v22: int =
      let v23 = v1 ([2.25, ["x\ny", "x\ny", "10", ""]][1]);
      ("q\"") in ("$&");
    let v34: number = if true then ((0.5) * (0.5) - (1e-6) + ((-6))) / 6 else (1) as float;
    let v45 0 = v21 (1000);
    let v45 1 = ("😀") in (["2"]);
    let v45 v46: int =
      let v47 = v1 (["web"]);
      {k: (true)}.k;
    let {"p": [v56, ..], v57, ..} = {v57: if false then 1000 else 7, z: 0, p: [(v11) >= ((v34) + (v34)), 1]};
    [{k: (0.5)}.k, all [(starts_with ("10")) ("$&") for v67 in ([])], v1 (["10", "web", "q\"", "a,b"])]
  json: '[0.5,true,100]'
  upstream: true

- ryan: |-
    let v1 0 = `<${2}|${" pad "}>`;
    let v1 1 = ("😀") + ("x\ny") + ("x\ny") + (" pad ");
    let v1 v2: int =
      let v3 = ((2.25) % 1000) as int;
      [("a") + (" pad "), lowercase ("b")][1];
    let v16 = (replace ["web", uppercase (if false then "$&" else "__proto__")]) ("");
    let v25 {a: _, ..} = sort (["web", v16, "a", v16]);
    let v25 v26: {int} =
      let v27 = sum ([7]);
      if ("😀") in ([v16, v16]) then (split (v16)) (lowercase ("a,b")) else [v16 for [v40, v41] in v26];
    let v42 [] = [3, ...[2, (-2), 100, 100],];
    let v42 [.., 1] = values ({"2": 2});
    let v42 v43: [int] =
      let v44 = ((null ? (0.5)) % 1000) as int;
      range [1, 2];
    let v16: ?bool = (sum ([12])) in (v42 ([100, ...[],]));
    [(({a: 12, "__proto__": 1}) + (null ? ({"x y": 2}))) + (null ? ({"x y": (-9), a: (-9)})), (join ("__proto__")) (keys ({a: 1000})), (max [0, ...[0, 12]]) / 2 * 4]
  json: '[{"a":-9,"__proto__":1,"x y":-9},"a",24]'
  upstream: true

- ryan: |-
    let v1: ?bool = if (`<${["10", "__proto__"]}|${" pad "}>`) in ("é") then ["x\ny", false][1] else (((0.5) % 1000) as int) in ([(-8), 100, (-5), 12]);
    let v16: text = uppercase ([["x\ny" for [v23, v24] in {a: 100, "__proto__": 100, "2": 3}], "x\ny"][1]);
    let v25 [] = (join (v16)) (["x\ny", v16]);
    let v25 [.., 1] = fmt ({c: 7});
    let v25 v26: [int] =
      let v27 = null ? (1);
      (join ("10")) ([]);
    [{"__proto__": (len (v16)) if v1, ...{}, c: 1000}, {k: ((1000) as float)}.k, null ? ((100) in ([(-1), 12]))]
  json: '[{"c":1000},1000.0,false]'
  upstream: true

- ryan: |-
    let v1 0 = [v4 for v4 in ([(-9), (-3), 3]) if true];
    let v1 1 = [v6 - v7 for [v6, v7] in zip [[1, 0], [2, 7]]];
    let v1 v2: int =
      let v3 = (v2) / 4 * 5;
      {k: ([v2 for v12 in ([v3, 3, v2]) if false])}.k;
    let v14 v15: [text | int] =
      let v16 = [if false then "web" else "$&", 7][1];
      floor ((-1.5));
    let v23 0 = {k: (1e3)}.k;
    let v23 1 = v14 (["a,b", "a,b", "x\ny"]);
    let v23 v24: int =
      let v25 = null ? (null ? (0));
      v14 ((split (" pad ")) ("x\ny"));
    let v38 [] = {("a,b"): (v41) for v41 in [1, 0, 7, (-3)]};
    let v38 [.., 1] = {k: ({})}.k;
    let v38 v39: [int] =
      let v40 = (100) + ((true) as int) - ((false) as int);
      {((replace ["", "é"]) ("10")): ((((0.5) % 1000) as int) / 3 * 5) for v51 in [false, range [-2, 1]][1]};
    let v63 {a: _, ..} = v1 (1);
    let v63 v64: {int} =
      let v65 = {k: (1)}.k;
      {k: (if false then [v65, v65, v65, v65] else [v65, v65, v65, 2])}.k;
    [[(1) * (v74) for v74 in (range [-1, 4]) if ("😀") in ({})], {k: (["2", "__proto__", "2"])}.k, (len ([v88 * v89 for v88 in ([100]) for v89 in ([v88, 12])])) >= (max [0, ...[v92 - v93 for [v92, v93] in enumerate ([3, (-4), (-4)])]])]
  json: '[[],["2","__proto__","2"],false]'
  upstream: true

- ryan: |-
    let v1: ?bool = all [(true) == ((true) and (false) and not (false)) for v4 in (([]) + ([0, 2]))];
    let v12 {a: _, ..} = trim_start ("a");
    let v12 v13: {int} =
      let v14 = {k: ((v1) as int)}.k;
      {k: (fmt (["2", "a,b", "x\ny", ""]))}.k;
    let v25 true = (1) * (1) * ((-4)) + (100);
    let v25 v26: ?bool =
      let v27 = sum ([3, 12]);
      (sum ([v27])) / 4 + 4;
    let v36 = {k: (null ? (["10", "2", "a"]))}.k;
    let v43 [] = [v36, {a: 2, b: 2}][1];
    let v43 [.., 1] = null ? ({host: 7, "2": 7});
    let v43 v44: [int] =
      let v45 = max [0, ...[100, 1000]];
      [v36, {c: v45, host: v45, "__proto__": v45}][1];
    [({"__proto__": 100, c: (-4), "x y": 100}) + ({"10": 3}), v12 ({c: 0, host: 2}), {k: ((1) in ({k: ([12, 2, 12])}.k))}.k]
  json: '[{"__proto__":100,"c":-4,"x y":100,"10":3},"[\"2\", \"a,b\", \"x\\ny\", \"\"]",false]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = (1) - (3) * (100) + (if false then 3 else 100);
      ((false) as int) + (v3) * (null ? ((-4))) + ((v3) - (v3) + (v3) * (v3));
    let v16: {int} = {(fmt ((v19) in ([v19, v19, v19, (-3)]))): (((3.0) % 1000) as int) for v19 in sort ([(-1), 1, 7, 12])};
    [((1e-6) % 1000) as int, (v1 (0.1)) / 3 - 2, range [-2, 4]]
  json: '[0,13463,[-2,-1,0,1,2,3]]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = (1000) + (((v2) % 1000) as int) + ([v2, 7][1]) * (null ? (0));
      (null ? ({})) == ({"2": ((7) * (1) - (100)) if false, ...{}, c: ((v2) % 1000) as int});
    let v22 = null ? (0.5);
    [{b: (((false) and (false)) as int) if false, ...{("$&"): (v33) for v33 in [3, 0, 7, 3]}, host: (0) / 1 + 5}, {b: ((true) as int) if all [true for v41 in ([])], ...null ? ({("a"): (v45) for v45 in [2, 2]}), host: 1}, ({k: ((" pad ") + ("10"))}.k) == ((replace ["2", "😀"]) ("$&"))]
  json: '[{"$&":3,"host":5},{"b":1,"a":2,"host":1},false]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: [{host: 0, c: 7, a: 100}, ((1.0) % 1000) as int][1], z: 0, p: [[v8 for v8 in ([(-2), (-5)]) if false], 1]};
    let v10: text = (replace [null ? ("10"), null ? (trim_start ("web"))]) (`<${"a,b"}|${""}>`);
    let v23 [] = ((-1.5)) / 7;
    let v23 [.., 1] = (1.0) / 1;
    let v23 v24: [int] =
      let v25 = null ? ((0) * (v2) - (3) + (1));
      ((v25) as float) % 7;
    let {"p": [v38, ..], v39, ..} = {v39: {k: ((1000) * (v2) - (v2))}.k, z: 0, p: [(v10) in ([v10, " pad ", v10]), 1]};
    let v47 v48: number =
      let v49 = {k: ((v39) / 4 + 2)}.k;
      if if true then v38 else v38 then (v38) == ((ends_with (v10)) (v10)) else v38;
    [{k: (({host: v2, "10": v39}) + ({"__proto__": v39, host: (-8)}))}.k, (replace ["a,b", (replace [v10, `<${v39}|${"x\ny"}>`]) (if false then v10 else "10")]) (trim (v10)), {a: (null ? (v2)) if [v10, v38][1], ...{}, a: v39}]
  json: '[{"host":-8,"10":999,"__proto__":999},"<10|>",{"a":999}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: max [0, ...{k: ([])}.k], z: 0, p: [trim (null ? ("b")), 1]};
    let v12 v13: [text | int] =
      let v14 = len ({(v1): (v17) for v17 in [v2, v2]});
      (all [null ? (false) for v21 in ([v2, v14])]) != (false);
    let v25 v26: number =
      let v27 = sum ([v2, 7, v2, v2]);
      fmt (v27);
    let v32 = range [-1, 3];
    [if (true) == (true) then (-3) else 1000, {(`<${{(v1): (v45) for v45 in v32}}|${v25 (0.5)}>`): (null ? (null ? (3))) for v41 in v32}, [max [0, ...v32] for v53 in ((v32) + ([v2 for v59 in (v32) if false])) if [[2], (starts_with (v1)) (v1)][1]]]
  json: '[-3,{"<{b: 2}|7>":3},[2,2,2,2]]'
  upstream: true

- ryan: |-
    let v1 = (null ? ("a")) + ("x\ny") + ({k: (lowercase ("😀"))}.k);
    let v12 "a" = [[v1], v1][1];
    let v12 v13: text =
      let v14 = ((floor (0.1)) % 1000) as int;
      fmt (true);
    [[v23 * v24 for v23 in ([(-6), 12]) for v24 in ([v25 * v26 for v25 in ([v23, v23, v23, (-5)]) for v26 in (if true then [1000, 100] else [v23, 100, v23])])], len ((join ("2")) ([])), `<${(0.5) + (0)}|${(join ((join ("x\ny")) ([]))) ([v1, v1, v1, v1])}>`]
  json: '[[36000,3600,36000,3600,36000,3600,30000,3000,144000,14400,144000,14400,144000,14400,-60000,-6000],0,"<0.5|ax\ny😀ax\ny😀ax\ny😀ax\ny😀>"]'
  upstream: true

- ryan: |-
    let v1 = (("$&") != ("a")) as int;
    let v8 = if (v1) >= (v1) then ((1e3) % 1000) as int else ((v1) * (v1)) * (sum ([v1, v1])) - (1000);
    let v23 [] = (1) in ([v8, 0]);
    let v23 [.., 1] = ("2") in ([]);
    let v23 v24: [int] =
      let v25 = sum (v24);
      ("b") in ("2");
    let {"p": [v34, ..], v35, ..} = {v35: (v1) / 7 + 3, z: 0, p: [({c: (-4)}) + ({c: 0}) + (if false then {host: 7, "10": (-2)} else {a: v8, "__proto__": 1000}), 1]};
    [{k: (sort (if true then [v1, v8, v1] else [(-9), 0, 7]))}.k, (all [true for v51 in ([v53 - v54 for [v53, v54] in zip [[v8, (-2)], [v35, (-5)]]])]) as int, [(0) <= (0.5), ((-5)) as float][1]]
  json: '[[0,1,1],1,-5.0]'
  upstream: true

- ryan: |-
    let v1 = all [false for v4 in ([(-2)])];
    let v6 v7: number =
      let v8 = max [0, ...[1, 2, 2]];
      null ? (lowercase ((join ("a,b")) (["a,b", "10", "b", " pad "])));
    let v1: [text | int] = keys ({([["b"], "😀"][1]): (len ("$&")) for v22 in [100, ...[2, 3, 3],]});
    let v30 [] = [2.25, {"x y": 0, "10": (-9), host: 1}][1];
    let v30 [.., 1] = if false then {} else {b: 2, host: 1, "10": (-4)};
    let v30 v31: [int] =
      let v32 = sum ((v31) + (v31) + ([]) + ([]));
      [[false, 1.0][1], null ? ({a: (1) if true, ...{"__proto__": v32, "10": 1000, "2": 1000}, "x y": v32})][1];
    let v49: number = floor ((12) as float);
    let v56: [int] = null ? ([(-8), 1, 0]);
    [(0) - ((-5)) + ((7) + (12)), (true) and (({k: ([(-8), 7, 100, 7])}.k) == ([v71 - v72 for [v71, v72] in zip [[(-2), 0, 12], [7]]])) or not ((v1) != (v1)), (replace [fmt ([v79 - v80 for [v79, v80] in enumerate (v56)]), v6 (v49)]) ("$&")]
  json: '[24,true,"$&"]'
  upstream: true

- ryan: |-
    let v1: ?bool = (starts_with ((replace ["😀", "10"]) ("__proto__"))) (`<${(100) in ([100, (-1)])}|${fmt (["a,b", "x\ny", "q\"", "x\ny"])}>`);
    let v14 = (((starts_with ("")) ("a")) as int) > (12);
    [if (starts_with ("web")) ("a,b") then {k: (sort ([]))}.k else [{k: ("web")}.k for [v31, v32] in {"2": (-3), "10": 1, "x y": 1}], (null ? ((1e-6) / 8)) + ((v14) as int) - (1e3) + (7), {a: (max [0, ...[]]) if if v1 then v14 else true, ...{host: (0) if v1, ...{"10": (1000) if v1, ...{c: 12}, host: 12}, b: sum ([7])}, b: 1}]
  json: '[["web","web","web"],-992.999999875,{"a":0,"c":12,"host":12,"b":1}]'
  upstream: true

- ryan: |-
    let v1 = ({"2": (1) if false, ...{"2": 12, b: (-7)}, b: 12}) + ({"10": (-2), "x y": 1000}) + ({host: 100, "10": 1}) + ({c: (max [0, ...[]]) if all [true for v12 in ([])], ...{host: (1) if false, ...{"2": 0}, b: 7}, "x y": len ([])});
    let v1: text = if (true) or (true) and (true) then "b" else "a,b";
    let v25 true = {k: ([v1])}.k;
    let v25 v26: ?bool =
      let v27 = if v26 then ((-9)) - (2) * (1) - ((-9)) else 1;
      null ? ([v1 for [v36, v37] in {host: v27}]);
    let v38 "a" = sum ([0, 1]);
    let v38 v39: text =
      let v40 = ((true) as int) % 8 + 2;
      ((if true then ((-9)) as float else 1e3) % 1000) as int;
    let v53 = v38 ("😀");
    [(v53) / 2 + 3, if false then ("x\ny") + ("2") + ("x\ny") else v1, [v64 * v65 for v64 in ([v53 for v66 in ([v53, v53, v53, v53]) if true]) for v65 in ([100, v53, v53, 7])]]
  json: '[-1,"b",[-900,81,81,-63,-900,81,81,-63,-900,81,81,-63,-900,81,81,-63]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([100, 1000, 12, 12]), z: 0, p: [(if true then {} else {"2": 12}) + ({k: ({})}.k) + ({"__proto__": (-7)}), 1]};
    let v12 true = trim_end ("q\"");
    let v12 v13: ?bool =
      let v14 = sum (range [1, 5]);
      (join (null ? ([[(-1), v2, (-7), v14], "2"][1]))) (["x\ny" for [v27, v28] in v1]);
    let v29 "a" = [1000 for v32 in ([2, v2, 2, 7]) if false];
    let v29 v30: text =
      let v31 = (2) % 7 * 4;
      [v36 * v37 for v36 in ([v38 * v39 for v38 in ([v31, v2, v2]) for v39 in ([100])]) for v37 in (null ? ([v42 * v43 for v42 in ([1000, (-9)]) for v43 in ([1000, 0])]))];
    [floor (null ? (2.25)), {(v12 (false)): ((false) as int) for v48 in {k: ([])}.k}, {k: ((true) and not ({k: (false)}.k) or ((starts_with ("b")) ("__proto__")))}.k]
  json: '[2.0,{},true]'
  upstream: true

- ryan: |-
    let v1 [] = (2) - (0);
    let v1 [.., 1] = ((1e-6) % 1000) as int;
    let v1 v2: [int] =
      let v3 = sum (v2);
      (("a") in ("a")) as int;
    let v14 = [v17 for v17 in ([v19 * v20 for v19 in ([(-7), 3, 1000]) for v20 in ([v19])]) if true];
    let v21 v22: number =
      let v23 = v1 ([2 for v26 in ([2, (-4), 100]) if true]);
      floor (0.5);
    let v30: ?bool = [ceil (2.25), null ? (true)][1];
    [{k: ({"2": 12})}.k, (false) and (v30), all [v30 for v43 in (values ({}))]]
  json: '[{"2":12},false,true]'
  upstream: true

- ryan: |-
    let v1 "a" = ({a: (-6), "x y": 7, "__proto__": (-1)}) + ({host: 12, b: 100, "x y": (-1)});
    let v1 v2: text =
      let v3 = (true) as int;
      {"x y": (sum ([])) if ("q\"") in (v2), ...{"x y": v3, "10": v3, c: 12}, "2": (false) as int};
    let v16: ?bool = [(1) > (sum ([1000, 3])), true][1];
    let v25: [int] = [v28 * v29 for v28 in (["web", [12, 7, 1000, (-6)]][1]) for v29 in ([null ? (v28), ...sort ([3]),])];
    let v38 0 = range [1, 4];
    let v38 1 = if v16 then [0, (-9), 0, 1000] else v25;
    let v38 v39: int =
      let v40 = len ({});
      [max [0, ...v25] for v47 in (v25) if ("q\"") in ({a: 2, "10": v47, "2": v40})];
    let v53 v54: number =
      let v55 = len ("q\"");
      ({}) + ({"10": v55}) + (v1 ("10"));
    let v62 {a: _, ..} = null ? (12);
    let v62 v63: {int} =
      let v64 = ((1) / 8 - 5) + (((-2)) / 6 - 3) * (7);
      (sum ([1, 1, v64, v64])) * (v64) * (sum ([])) - ((100) - (v64));
    [((ends_with ("web")) (" pad ")) and (v16) or not (([12, 2, 1000]) == ([1, (-3)])) or (null ? ((1) <= (3))), sort (null ? ({k: (["$&", "b", "😀", " pad "])}.k)), {(trim_start ({k: (" pad ")}.k)): (0) for v97 in [v103 for v103 in ([1000, 1, 0, 1000]) if v16]}]
  json: '[true,[" pad ","$&","b","😀"],{"pad ":0}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((100) in ([1000])) as int, z: 0, p: [{k: (trim_start ("x\ny"))}.k, 1]};
    let v12 = (3.0) / 6;
    let v17: ?bool = (if false then true else true) and ((ends_with (fmt (v1))) (fmt (false)));
    [null ? ({host: (-8), "10": v2, "__proto__": v2}), ((ceil (v12)) % 1000) as int, [v1, (replace [v1, "x\ny"]) ("a")][1]]
  json: '[{"host":-8,"10":0,"__proto__":0},1,"a"]'
  upstream: true

- ryan: |-
    let v1 = null ? (((-1.5)) * (max [0, ...[100, (-1)]]) * ((-9)) * ([{host: 100, a: 3, "10": 7}, 0.5][1]));
    let v12 "a" = ((1e3) % 1000) as int;
    let v12 v13: text =
      let v14 = (2) % 4 - 2;
      len ([{k: ([])}.k, [v25 * v26 for v25 in ([v14]) for v26 in ([v25, v25, v14])]][1]);
    [(join (`<${[]}|${"$&"}>`)) (sort ([v33 for [v33, v34] in {host: 7, "__proto__": (-7)}])), ("10") in ("x\ny"), ((true) as int) as float]
  json: '["__proto__<[]|$&>host",false,1.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: max [0, ...values ({b: 3, c: 3})], z: 0, p: [((3.0) % 1000) as int, 1]};
    let v1: [text | int] = [sort ([v1, 2, v1]), [null ? (v17) for [v17, v18] in {"x y": v2, "2": v2, c: v1}]][1];
    let v21 v22: number =
      let v23 = sum ([]);
      keys ({"__proto__": 7, a: 1});
    let v28 {a: _, ..} = max [0, ...[7]];
    let v28 v29: {int} =
      let v30 = len (`<${0.5}|${""}>`);
      (all [true for v39 in ([(-2)])]) as int;
    let v41 {a: _, ..} = fmt ((-1.5));
    let v41 v42: {int} =
      let v43 = sum ([v2, v2, 3, 1]);
      [3.0, trim_end ("__proto__")][1];
    let {"p": [v52, ..], v53, ..} = {v53: sum (values ({"2": 100, "x y": v2, host: 12})), z: 0, p: [v21 (0.5), 1]};
    [null ? (v21 (1e3)), v28 ({"2": (-5), "10": v2, a: v2}), ([(-1.5), fmt (2.25)][1]) + (v41 ({b: 3, "__proto__": (-8), host: v53})) + (trim ("a")) + ([("a,b") in (" pad "), (replace ["a,b", "10"]) ("10")][1])]
  json: '[["__proto__","a"],7,"2.25__proto__a10"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([(-1) for v6 in ([(-6), 1, 1000, 2]) if true]), z: 0, p: [(starts_with (`<${[3, 7]}|${"10"}>`)) ("é"), 1]};
    let v12: text = null ? ((replace ["2", if v1 then " pad " else "10"]) (uppercase ("")));
    [(split (`<${["web", v12]}|${""}>`)) (fmt (true)), if ([]) == ([v2, ...[v2, v2, v2, 2],]) then [] else null ? (["2", v12, v12, v12]), [((3.0) % 1000) as int, ...[1000, v2, v2],]]
  json: '[["true"],["2","","",""],[3,1000,-4,-4]]'
  upstream: true

- ryan: |-
    let v1 = if false then (1e-6) - (3) - (3.0) * (2) else {k: (0.1)}.k;
    let v10 v11: [text | int] =
      let v12 = {k: (2)}.k;
      {k: (if ("😀") in (v11) then (v1) + (v12) - (1000) + (v1) else v1)}.k;
    let {"p": [v23, ..], v24, ..} = {v24: null ? ((((-1.5)) % 1000) as int), z: 0, p: [((-1.5)) / 3, 1]};
    let v23 = (len ({})) as float;
    let v39: int = len ([v44 - v45 for [v44, v45] in enumerate ([v24, v24, v24, v24])]);
    let v46 [] = {k: ({})}.k;
    let v46 [.., 1] = ({a: v24, host: v24, "10": v24}) + ({"x y": v24, host: v39});
    let v46 v47: [int] =
      let v48 = ((v39) == ((-6))) as int;
      {k: (({"2": v24}) + ({c: v48, "x y": v39, a: v24}))}.k;
    [{k: ({"2": v39, host: v39, "10": 1})}.k, null ? ({"10": v39, "2": v39, c: v39}), (len ({k: ("a,b")}.k)) in ([])]
  json: '[{"2":4,"host":4,"10":1},{"10":4,"2":4,"c":4},false]'
  upstream: true

- ryan: |-
    let v1 "a" = (0) - (12) * (0);
    let v1 v2: text =
      let v3 = ((if true then 0.1 else 1.0) % 1000) as int;
      [{k: ([])}.k, v3][1];
    let {"p": [v14, ..], v15, ..} = {v15: len ({}), z: 0, p: [(sort (["b", "x\ny"])) == ([[100, 12, 0], []][1]), 1]};
    let v25 true = ([]) != ([v15]);
    let v25 v26: ?bool =
      let v27 = ((((-1.5)) * (1.0) - (3)) % 1000) as int;
      ([(v26) as int, v15][1]) in (range [1, 2]);
    [(join ("web")) ([]), ({k: (2.25)}.k) == (2.25), [len ("b") for v48 in (["a,b", if v14 then [2] else [v15, v15, 3]][1]) if false]]
  json: '["",true,[]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([v6 * v7 for v6 in ([]) for v7 in ([v6])]), z: 0, p: [if ({c: 0, "10": 1}) != ({}) then false else false, 1]};
    let v12 v13: number =
      let v14 = (true) as int;
      [values (null ? ({})), v2][1];
    let v23 = max [0, ...([(-2), v2]) + ([])];
    let v30 "a" = null ? ({});
    let v30 v31: text =
      let v32 = (v2) / 4 + 2;
      {((join (v31)) (["😀", "a"])): (v23) for v37 in [0 for v41 in ([v2, v32, v2]) if true]};
    [sum ([["__proto__", "x\ny", "web", "é"], [100, v23, v2, v23]][1]), v30 (fmt ({})), (join ("2")) (keys ({}))]
  json: '[100,{"😀{}a":0},""]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (((12) as float) % 1000) as int, z: 0, p: [ceil ((1.0) / 6), 1]};
    let v2: int = (((2.25) % 7) % 1000) as int;
    let v2 = fmt ([1, v2]);
    let v24 = lowercase (fmt (v2));
    let v31 true = (true) as int;
    let v31 v32: ?bool =
      let v33 = (2) - ((-4)) + (3) * (sum ([7, (-3)]));
      (((-5)) * (v33)) / 8 + 4;
    [(((1.0) % 1000) as int) in ([(-6)]), [null ? (v24), {"10": (2) if true, ...{c: 2, "2": 100}, b: 2}][1], (replace [(replace [v24, "x\ny"]) (fmt (false)), ({k: (v2)}.k) + (v2) + (`<${false}|${v24}>`) + ("a,b")]) (v24)]
  json: '[false,{"10":2,"c":2,"2":100,"b":2},"\"[1, 2]\""]'
  upstream: true

- ryan: |-
    let v1 = ({k: (2.25)}.k) - (0.5);
    let {"p": [v8, ..], v9, ..} = {v9: ((1.0) % 1000) as int, z: 0, p: [(replace ["q\"", ("😀") + ("web")]) (`<${v1}|${"b"}>`), 1]};
    let v19 = (v1) + (((false) as int) / 2 + 4) + ((floor (v1)) % 2);
    let v32 {a: _, ..} = (v8) + ("q\"") + (" pad ");
    let v32 v33: {int} =
      let v34 = len (null ? ([7]));
      (join (null ? ("2"))) (keys ({"x y": v34, c: v34}));
    let v19 = if false then [v9, 100, 100] else [[[0], v9][1] for v52 in (values ({})) if (v52) < (v9)];
    let v60 v61: number =
      let v62 = [(0.5) / 6, 1000][1];
      ((starts_with (v8)) (v8)) as int;
    [if (true) or ((v9) == (12)) or not ((ends_with (v8)) (v8)) and ((ends_with (v8)) (v8)) then (v8) in ((split (v8)) (v8)) else true, (join (v32 ([v1, {}][1]))) (["q\"", v8, ""]), (join (v8)) ((split (v8)) (trim_end (v8)))]
  json: '[false,"q\"x y2c<1.75|b>x y2c","<1.75|b>"]'
  upstream: true

- ryan: |-
    let v1 = {k: ({k: ("10")}.k)}.k;
    let v8 = (1e3) / 6;
    let v13 = (100) as float;
    let v18 "a" = fmt ([]);
    let v18 v19: text =
      let v20 = ((null ? (v8)) % 1000) as int;
      if (v20) in ([v20, 1]) then v19 else `<${"web"}|${(v1) + (v1) + (v1)}>`;
    let v13 = null ? (({"2": 0}) + ({}) + ([v13, {}][1]) + ({"__proto__": 100, a: 1000, "10": (-6)}));
    [fmt (((12) + (1)) in ([(-1)])), ((1) % 3 - 3) in (sort ([])), ([[v1, v1, v1], v8][1]) / 6]
  json: '["false",false,27.777777777777775]'
  upstream: true

- ryan: |-
    let v1 "a" = if false then 2 else (-8);
    let v1 v2: text =
      let v3 = if false then (-3) else 7;
      ((1.0) % 1000) as int;
    let v10 = ({"x y": (len ({c: 2, a: 0, "x y": 3})) if true, ...null ? ({host: (-4), "2": (-4)}), c: (2) + (0) + ((-6))}) + (({}) + ({"10": 100, "__proto__": (-6)})) + (if true then {host: 1000} else {"10": 12, c: 1}) + (({}) + ({"x y": 2, a: (-6), host: (-2)}) + ({k: ({})}.k) + ({}));
    let v31 "a" = (true) and not (false) or (false);
    let v31 v32: text =
      let v33 = sum ([2, (-6), 12]);
      ([v32, v32]) == (keys ({a: (v33) if true, ...{}, "__proto__": 2}));
    let v44 = fmt ((3) >= ((0) * (7) + ((-1))));
    let v44 = v31 ((join (v44)) ([v44, v44, v44, v44]));
    [null ? ([]), range [1, 5], if [((-1)) * (3), false][1] then {("10"): (v1 ("a")) for v70 in if v44 then [3, 1000, 3] else []} else ({"10": 1000, b: 3}) + (({"x y": 2, b: 7, "2": 2}) + ({"2": (-9), "10": 2, host: 12}) + (v10))]
  json: '[[],[1,2,3,4],{"10":100,"b":7,"x y":2,"2":-4,"host":-2,"c":-4,"__proto__":-6,"a":-6}]'
  upstream: true

- ryan: |-
    let v1 = (((ceil (1.0)) % 1000) as int) in (range [-1, 5]);
    let v12 0 = [v1, "b"][1];
    let v12 1 = `<${["10", " pad ", "q\"", "web"]}|${"é"}>`;
    let v12 v13: int =
      let v14 = (true) as int;
      ((replace ["b", "a"]) ("x\ny")) + ((join ((join ("web")) (["x\ny", " pad "]))) (["q\"", "q\""]));
    let v29 {a: _, ..} = keys ({"10": 2, host: (-3)});
    let v29 v30: {int} =
      let v31 = {k: (len ({}))}.k;
      (split (("b") + ((join ("b")) (["", "a", "b", "x\ny"])) + ("a,b"))) (v12 (v31));
    let v46 = round (floor ([v1, 0.1][1]));
    let v55: number = {k: (round (1.0))}.k;
    [(starts_with (lowercase ("q\""))) ("__proto__"), (v1) as int, (max [0, ...[(-4), 1]]) as float]
  json: '[false,1,1.0]'
  upstream: true

- ryan: |-
    let v1: ?bool = all [(starts_with ("b")) ("x\ny") for v4 in ([])];
    let v1 = keys ({c: (-4), "__proto__": 3, a: 1000});
    [all [true for v13 in ([v15 - v16 for [v15, v16] in enumerate ([])])], keys ({(lowercase ("2")): (v19) for v19 in if false then [12, 2, 12, (-6)] else [(-1), 2]}), {c: ((((0.1) - (0.5) - (1e-6) - (0.1)) % 1000) as int) if (12) <= (1e3), ...{("a"): (1) for v33 in [(-5), 100, 3, 1]}, "2": max [0, ...[]]}]
  json: '[true,["2"],{"c":0,"a":1,"2":0}]'
  upstream: true

- ryan: |-
    let v1 "a" = (false) as int;
    let v1 v2: text =
      let v3 = (true) as int;
      ((v3) % 5 + 4) / 7 * 5;
    let v12 v13: number =
      let v14 = len ((join ("__proto__")) (["b", "é"]));
      if (if true then 1000 else v14) in ([v25 * v26 for v25 in ([0]) for v26 in ([v25, v25])]) then [{"__proto__": 1}, ["a,b", "q\""]][1] else (split ([v14, "a"][1])) ("q\"");
    [all [(starts_with (if false then "2" else "b")) ("😀") for v33 in ([(-6), 1, 1])], [v39 - v40 for [v39, v40] in zip [values ({(""): (v47) for v47 in [3, 2, 12]}), if true then range [-2, 4] else range [-1, 0]]], [v55 for [v55, v56] in {((" pad ") + (" pad ")): (v57) for v57 in [100]}]]
  json: '[false,[14],[" pad  pad "]]'
  upstream: true

- ryan: |-
    let v1 [] = sort (["😀", "a,b", "2"]);
    let v1 [.., 1] = (split ("😀")) ("b");
    let v1 v2: [int] =
      let v3 = [v2, (-1)][1];
      sort (["$&"]);
    let v12 = ({k: (2.25)}.k) * (1) + (max [0, ...[100]]) - (floor (0.5));
    let v12: text = `<${sort ((split ("😀")) ("😀"))}|${trim_start ("__proto__")}>`;
    let v34: int = len ([[(-2), 1, 2], {}][1]);
    let v41 = (ends_with ("10")) ({k: (v12)}.k);
    [(len ([v12, [v34]][1])) in ([[], [7, (-5), 1, v34]][1]), `<${[{"10": 1}, v34][1]}|${uppercase (v12)}>`, (split (`<${"10"}|${"a,b"}>`)) ("$&")]
  json: '[true,"<0|<[\"\", \"\"]|__PROTO__>>",["$&"]]'
  upstream: true

- ryan: |-
    let v1 0 = ((-9)) - ((-6)) * (100);
    let v1 1 = len ([7]);
    let v1 v2: int =
      let v3 = max [0, ...[]];
      ({k: ((v2) + (v3))}.k) / 6 * 3;
    let {"p": [v16, ..], v17, ..} = {v17: (7) % 5 + 4, z: 0, p: [values ({c: 100, "x y": 7}), 1]};
    [(join ({k: ("10")}.k)) ((split ("a")) ((join ("a")) (["web", "", "__proto__"]))), {((join ("😀")) ([])): (sum (v16)) for v31 in [v37 - v38 for [v37, v38] in zip [([100, v17, 0, 7]) + (v16), v16]]}, len (null ? ({"10": 0, host: v17}))]
  json: '["web1010__proto__",{"":107},2]'
  upstream: true

- ryan: |-
    let v1 "a" = (starts_with ("__proto__")) ("2");
    let v1 v2: text =
      let v3 = len ([12, 100, 1000]);
      [{}, all [true for v10 in ([(-8), (-2), v3])]][1];
    let v12 {a: _, ..} = range [1, 6];
    let v12 v13: {int} =
      let v14 = max [0, ...[(-2), 2, (-9), 7]];
      ["😀", range [2, 4]][1];
    [{k: ((null ? ({})) + ({"10": (-5)}))}.k, if (starts_with ("😀")) ({k: ("é")}.k) then {k: (["", "x\ny"])}.k else if true then ["web", " pad ", "é"] else ["a", "__proto__", "a"], {(fmt (values ({host: v39}))): (sum ([v39, 7, v39, v39])) for v39 in [v47 for v47 in ([2]) if true]}]
  json: '[{"10":-5},["web"," pad ","é"],{"[2]":13}]'
  upstream: true

- ryan: |-
    let v1 0 = ([0, 0]) + ([0, 0]) + ([(-7), 1]) + ([12]);
    let v1 1 = [v6 * v7 for v6 in ([100, 1]) for v7 in ([])];
    let v1 v2: int =
      let v3 = ((false) as int) + (v2);
      [[true, 12][1] for v12 in (range [2, 6]) if ("") in ({c: 1000})];
    let v20 "a" = ("é") in (["😀", "x\ny", "__proto__", "😀"]);
    let v20 v21: text =
      let v22 = len (trim (v21));
      ((12) - (v22) - (100) * (1000)) in ({k: (v1 (100))}.k);
    let v37 = (("q\"") + ("10")) + (" pad ");
    let v44: number = {k: (floor (if true then 3.0 else 0.1))}.k;
    [(if (false) != (true) then {(""): (7) for v59 in [12, 1000]} else {host: 3, "10": 100}) + (({"x y": (1) if false, ...{}, a: 3}) + ({host: 3})) + ([true, {a: 7, "x y": 3, host: 1000}][1]) + ({host: 2, "10": (-5)}), (ceil (v44)) / 3, {"2": (((2.25) % 1000) as int) if (0) > (v44), ...{}, a: ((v44) % 1000) as int}]
  json: '[{"":7,"a":7,"host":2,"x y":3,"10":-5},1.0,{"a":3}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((2) + ((-8)) + (0) - (3)) - ((false) as int) - (3), z: 0, p: [if null ? (true) then {a: 1000, host: 100} else {}, 1]};
    let v14 [] = null ? (v1);
    let v14 [.., 1] = null ? ({host: v2, "x y": (-2)});
    let v14 v15: [int] =
      let v16 = if false then 3 else v2;
      {host: (v16) if false, ...v1, "10": (v16) / 9 * 4};
    [if {k: (false)}.k then null ? ("q\"") else if true then "a" else "", ((((0.5) / 2) - (7)) % 1000) as int, {k: (1.0)}.k]
  json: '["a",-6,1.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ({k: (3)}.k) % 2 + 3, z: 0, p: [if (ends_with ("x\ny")) ("b") then (-4) else 12, 1]};
    let v12 v13: number =
      let v14 = len (null ? ([v2, v1, 2, v2]));
      (starts_with (uppercase ("é"))) ("$&");
    let v1 = (("a") + ("a,b") + ("") + ("x\ny")) + ((join ("")) (["__proto__"])) + ("10");
    let {"p": [v32, ..], v33, ..} = {v33: (v2) / 9 + 4, z: 0, p: [(split (v1)) (fmt ([v2])), 1]};
    [(all [false for v43 in ([v2, v2])]) or not ((ends_with ((replace [v1, v1]) (v1))) ((v1) + (" pad ") + (v1))), {k: (if [[1], false][1] then [{host: (-4), "10": v2}, 1e3][1] else [v32, 0.5][1])}.k, (v33) / 3 + 3]
  json: '[false,0.5,4]'
  upstream: true

- ryan: |-
    let v1 true = [(-6) for v4 in ([(-9), (-8), 7]) if true];
    let v1 v2: ?bool =
      let v3 = sum ([v8 - v9 for [v8, v9] in zip [[(-3), 3, 12, 0], [1000, 2, 2]]]);
      sort ([[1000], [v3, 7, v3]][1]);
    let v14 = (([[], 1e-6][1]) / 3) != ({k: (1e-6)}.k);
    let v25 0 = [v28 for [v28, v29] in {"x y": 2}];
    let v25 1 = [v30 for [v30, v31] in {host: (-4), "10": (-3), "x y": (-7)}];
    let v25 v26: int =
      let v27 = max [0, ...[v26, v26]];
      [[v26, v27], null ? ((split ("")) ("__proto__"))][1];
    let v40 = (((-1.5)) / 2) / 5;
    let {"p": [v47, ..], v48, ..} = {v48: ((1e-6) % 1000) as int, z: 0, p: [[null ? (0), ({"__proto__": 100, "10": 1, b: (-2)}) + ({"x y": 2, a: 3}) + ({b: 3})][1], 1]};
    let v40 = {a: ((null ? (v48)) % 9 + 2) if v14, ...{host: (v48) if v14, ...v47, "10": v48}, a: max [0, ...v1 (true)]};
    [((false) or not (true) and not (v14) or (v14)) as int, if (false) or not (false) and (v14) then (" pad ") + ("b") else fmt ((split ("10")) ("")), [v87 for [v87, v88] in {k: ({b: v48, "2": 1})}.k]]
  json: '[1," pad b",["b","2"]]'
  upstream: true

- ryan: |-
    let v1: [int] = range [1, 5];
    let v6 v7: [text | int] =
      let v8 = ((-6)) - ((0) * (2) - ((-1)));
      sort (null ? (v7));
    let v17 = max [0, ...sort ([v24 * v25 for v24 in ([0, 7, (-8)]) for v25 in (v1)])];
    let v26 [] = ({"2": v17, b: v17}) + ({"__proto__": 100, "x y": v17}) + ({b: v17, "x y": v17, c: 3}) + ({"__proto__": 0, "x y": v17, c: 2});
    let v26 [.., 1] = ({"__proto__": v17, host: 100}) + ({});
    let v26 v27: [int] =
      let v28 = (((0.1) + (12) - (3.0)) % 1000) as int;
      ({b: v17}) + ({"2": v17, c: v28, b: v17}) + ({("x\ny"): (len ({b: v28})) for v39 in v27});
    let v43: number = (null ? (2.25)) / 9;
    [null ? (v17), {host: ({k: (v17)}.k) if [{"__proto__": v17, a: v17, c: v17}, true][1], ...[{k: ([2, v17, v17, v17])}.k, {"2": 0}][1], "10": [{"2": 100}, v17][1]}, {("a,b"): ((true) as int) for v64 in [v68 * v69 for v68 in ([v17, v17, 1000]) for v69 in ([12 for v70 in (v1) if true])]}]
  json: '[28,{"host":28,"2":0,"10":28},{"a,b":1}]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = null ? (sum ([1000, 1]));
      uppercase (null ? ("10"));
    let {"p": [v12, ..], v13, ..} = {v13: (1000) / 2 * 4, z: 0, p: [[1.0, trim ("")][1], 1]};
    let v21 = len ([v13, ...sort ([2, (-1), v13]),]);
    let v30 [] = {k: ([v13, 0, v13])}.k;
    let v30 [.., 1] = [v35 - v36 for [v35, v36] in zip [[], [(-8), v21, (-5)]]];
    let v30 v31: [int] =
      let v32 = ((1e3) % 1000) as int;
      [(v12) in (`<${[v12]}|${"x\ny"}>`), sort (v31)][1];
    [null ? (["a,b"]), ((sum ([])) as float) - (v21) * ((v13) - ((false) as int) + (0)) * ((null ? (false)) as int), [v63 * v64 for v63 in (v30 ([7, v21, 2, 1000])) for v64 in ([1, 2, 1000, v21])]]
  json: '[["a,b"],0.0,[2,4,2000,8,4,8,4000,16,7,14,7000,28,1000,2000,1000000,4000]]'
  upstream: true

- ryan: |-
    let v1: ?bool = all [(v4) in ([]) for v4 in (sort ([1]))];
    let {"p": [v10, ..], v11, ..} = {v11: (([1.0, 1e3][1]) % 1000) as int, z: 0, p: [(((3) as float) % 1000) as int, 1]};
    let v11 = keys ({"__proto__": 1, "2": v10});
    let v26 "a" = {("web"): (v10) for v29 in []};
    let v26 v27: text =
      let v28 = null ? (null ? (7));
      {(null ? ([{b: (-7), a: v10}, v27][1])): (sum ([v28, 2, v10])) for v35 in [v10]};
    [sum ((range [0, 4]) + (range [0, 3])), if {k: (v1)}.k then {} else {host: (100) if ("web") in (["__proto__", "__proto__"]), ...{"2": (-8), b: 100}, "x y": ((1.0) % 1000) as int}, [v11, true][1]]
  json: '[9,{"2":-8,"b":100,"x y":1},true]'
  upstream: true

- ryan: |-
    let v1 = (null ? (false)) as int;
    let v8 v9: [text | int] =
      let v10 = (2) % 7 - 4;
      {k: ({"2": v1, a: v10})}.k;
    let v15 = ((split ({k: ("a")}.k)) (`<${["$&", "a", "é"]}|${"web"}>`)) == (["$&", " pad ", " pad ", "$&"]);
    [[0 for v26 in ([v1, v1, v1]) if v15], (replace [(join ("a")) (["__proto__"]), (join ("a")) (["q\""])]) ("a,b"), (all [false for v36 in ([])]) and (v15) or not ((v1) != (12)) and not ((v15) or (v15))]
  json: '[[],"a,b",false]'
  upstream: true

- ryan: |-
    let v1: text = uppercase (" pad ");
    let v6 = ((7) + (0) - (100)) % 6 + 3;
    let v6 = ("2") + (`<${{a: 1, "x y": (-1)}}|${v1}>`) + (v1);
    [{host: (((((-1.5)) % 1000) as int) + (1000) * ((-5)) - (sum ([2, 7]))) if [7, false][1], ...{"10": (7) if true, ...{c: 3, b: 100}, "2": 1000}, b: sum ([100, 1, 1])}, `<${1e3}|${(replace [v1, v6]) (v1)}>`, [sort (["😀", "😀", "10", v6]), sort ([v6, "10", "web"])][1]]
  json: '[{"10":7,"c":3,"b":102,"2":1000},"<1000|2<{a: 1, x y: -1}| PAD > PAD >",["10","2<{a: 1, x y: -1}| PAD > PAD ","web"]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: len (([]) + ([0, 2, (-4)]) + ([1]) + ([])), z: 0, p: [lowercase (if false then "web" else "x\ny"), 1]};
    let {"p": [v12, ..], v13, ..} = {v13: sum ([v2, 0]), z: 0, p: [null ? ([0.5, true][1]), 1]};
    let v21: [int] = [v24 * v25 for v24 in (([v2, v2, 1]) + ([1000, v2])) for v25 in ([v28 * v29 for v28 in (range [-2, 4]) for v29 in ([v28, v2])])];
    let v12 = (v12) == (true);
    [({c: 0, "x y": 12, a: v2}) + ({("😀"): ((-2)) for v39 in [2, 7, 2]}), sort (v21), if all [false for v45 in (range [-2, 3])] then {"__proto__": v13, b: 1000} else {k: ({c: (-1), "2": v13})}.k]
  json: '[{"c":0,"x y":12,"a":4,"😀":-2},[-8000,-4000,-32,-32,-32,-16,-16,-16,-8,-4,0,0,0,0,0,0,0,0,0,0,1,1,4,4,4,4,4,4,4,4,4,8,9,12,16,16,16,16,16,16,16,16,16,32,32,32,36,36,36,48,48,48,1000,1000,4000,4000,4000,8000,9000,12000],{"c":-1,"2":4}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((if true then 0.5 else 0.1) % 1000) as int, z: 0, p: [{host: ((7) * (3) * (0) * (7)) if [[], false][1], ...{k: ({b: 7, "__proto__": 0, "x y": 2})}.k, c: (-7)}, 1]};
    let v16 = (join ((join ("a")) ([]))) ([v1, ["__proto__", "a,b"]][1]);
    let {"p": [v25, ..], v26, ..} = {v26: ((starts_with ("__proto__")) ("é")) as int, z: 0, p: [[(-1) for v32 in ([7]) if false], 1]};
    let v34: [int] = values (([[v16], v1][1]) + (v1) + ({(v16): ((-4)) for v43 in [v2, v2, v2]}));
    let v45 = {k: ({"__proto__": v26, c: v26, "x y": v2})}.k;
    let v50 = (sum ({k: (v25)}.k)) in (v34);
    [(ends_with (uppercase ("a"))) ((v16) + (v16) + ("x\ny") + ("é")), if true then {"__proto__": ((v50) as int) if (v2) in (v34), ...{host: (7) if false, ...v45, a: v2}, a: v2} else {(v16): (100) for v75 in v34}, {k: (v50)}.k]
  json: '[false,{"__proto__":0,"c":0,"x y":0,"a":0},true]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: max [0, ...[2]], z: 0, p: [if ["a,b", true][1] then {"2": (2) if true, ...{a: 1000, "10": 7}, "x y": 7} else {"10": 0}, 1]};
    let v2 = (v2) < (null ? ((-1.5)));
    let {"p": [v19, ..], v20, ..} = {v20: ((3.0) % 1000) as int, z: 0, p: [sort ([v26 - v27 for [v26, v27] in zip [[2, 12, (-5)], [3]]]), 1]};
    [[((floor (2.25)) % 1000) as int, (0.1) / 2][1], null ? (({("q\""): (7) for v40 in v19}) + ({(""): (2) for v42 in v19}) + (null ? (v1))), if null ? (v2) then null ? (v1) else ["web", v1][1]]
  json: '[0.05,{"q\"":7,"":2,"2":2,"a":1000,"10":7,"x y":7},{"2":2,"a":1000,"10":7,"x y":7}]'
  upstream: true

- ryan: |-
    let v1 0 = {(""): (v4) for v4 in []};
    let v1 1 = {k: ({host: 3, "__proto__": (-3)})}.k;
    let v1 v2: int =
      let v3 = if false then (v2) % 4 + 4 else 12;
      [null ? ("😀"), {("web"): ([true, v3][1]) for v16 in [v3]}][1];
    let v20 = ((join (if false then "2" else "")) (sort ([""]))) != ({k: ("10")}.k);
    let v20 = (((-2)) / 2 * 5) / 5 + 4;
    let v40 = (join ([["a,b", "x\ny", "$&", "a,b"], "web"][1])) ([round (1.0), [["😀", "q\"", "2"], []][1]][1]);
    let v53 = sort ([trim_start (v40) for [v58, v59] in [[v20], {"x y": v20}][1]]);
    [({k: (2.25)}.k) + (floor (0.1)) * (1e3) - ((1.0) / 3), (100) - (((2.25) % 1000) as int) + (null ? (12)), (true) or ((starts_with ("$&")) (v40)) or not (false)]
  json: '[1.9166666666666667,110,true]'
  upstream: true

- ryan: |-
    let v1: {int} = {host: (((2.25) % 1000) as int) if (("b") + ("b") + ("x\ny") + ("web")) in ({b: 1, c: 1000}), ...{k: ({("x\ny"): (v14) for v14 in [2, (-8)]})}.k, "x y": 0};
    let v16 0 = ["a", v1][1];
    let v16 1 = {(" pad "): (7) for v21 in [1, 3, (-7), 7]};
    let v16 v17: int =
      let v18 = (((0.5) + (v17) * ((-8))) % 1000) as int;
      (v1) + ({a: (1000) if false, ...v1, "2": v18});
    let v31: [int] = if ((starts_with ("😀")) ("😀")) and not ((1000) in ([1000, (-6), 12])) or not (("") in ("a")) then [] else range [0, 0];
    let v46 = (join (fmt (((-1.5)) + (3.0)))) ([fmt ({}) for [v55, v56] in v16 ((-3))]);
    [len (v1), (max [0, ...[7, 100, 100, 100]]) % 2 - 4, ((false) as int) > (max [0, ...values ({b: 1000})])]
  json: '[2,-4,false]'
  upstream: true

- ryan: |-
    let v1 0 = [false, ["web", "10", "é", "x\ny"]][1];
    let v1 1 = keys ({"x y": 1, a: 1000, "__proto__": 1000});
    let v1 v2: int =
      let v3 = sum ([v2]);
      {k: (["q\"", "b", "x\ny"])}.k;
    let v12 [] = if false then {} else {};
    let v12 [.., 1] = {k: ({"x y": 3, "10": 2})}.k;
    let v12 v13: [int] =
      let v14 = (false) as int;
      null ? ({});
    let v23: [text | int] = (split (`<${((2.25) % 1000) as int}|${"b"}>`)) (`<${(ends_with ("é")) ("$&")}|${"x\ny"}>`);
    [range [2, 2], (sum (values ({"__proto__": 12, c: (-8), b: 7}))) as float, `<${1e-6}|${("__proto__") + ("")}>`]
  json: '[[],11.0,"<0.000001|__proto__>"]'
  upstream: true

- ryan: |-
    let v1 true = if false then [] else [3, 0, 2];
    let v1 v2: ?bool =
      let v3 = max [0, ...[7, (-3), (-8)]];
      [(v3) % 5 - 5, ...[v12 - v13 for [v12, v13] in zip [([v3]) + ([v3, v3]) + ([v3]) + ([v3, v3, 7]), [7, 7, 0]]],];
    let v18: text = `<${(1) != (12)}|${"a,b"}>`;
    [(1.0) % 2, (12) * (sum (v1 (true))) * (sum ([3, 3, (-3)])) - (max [0, ...[v37 - v38 for [v37, v38] in zip [[7], [(-8)]]]]), [if false then v39 else v39 for v39 in (v1 (true)) if false]]
  json: '[1.0,165,[]]'
  upstream: true

- ryan: |-
    let v1 = null ? (sort ([]));
    let v8: ?bool = all [{k: (false)}.k for v11 in ([(-5), 7, 100, 1000])];
    let v15 {a: _, ..} = (0.1) / 5;
    let v15 v16: {int} =
      let v17 = max [0, ...if v8 then [(-1), 1000, 100, 12] else [100, (-4), (-4)]];
      (1.0) / 5;
    [(v8) or ((starts_with (" pad ")) ("")) and (null ? ((v8) and (v8) and not (v8) and not (v8))), (lowercase ("a")) in ({b: 1, "x y": 1, "10": (-8)}), keys ({})]
  json: '[false,false,[]]'
  upstream: true

- ryan: |-
    let v1: number = (([2.25, 1e-6][1]) % 6) - (null ? ((-1.5))) + (1e-6) + (0.5);
    let v12 v13: [text | int] =
      let v14 = sum ([100, 1, 100]);
      {k: (v1)}.k;
    let v19 0 = null ? (["a,b", " pad ", "2"]);
    let v19 1 = (split ("x\ny")) ("__proto__");
    let v19 v20: int =
      let v21 = ((v20) % 7 - 1) - ((-1)) + (v20) + (null ? (v20));
      (split ("2")) ("é");
    let v34 v35: [text | int] =
      let v36 = null ? (1000);
      trim ((replace ["a,b", ""]) (fmt (2.25)));
    let {"p": [v45, ..], v46, ..} = {v46: (0) % 6 - 4, z: 0, p: [(replace [trim_end ("q\""), fmt (v1)]) ((join ("x\ny")) ([""])), 1]};
    [{k: ({b: 100})}.k, [(true) or (false), sort ([])][1], {k: (false)}.k]
  json: '[{"b":100},[],false]'
  upstream: true

- ryan: |-
    let v1 true = {b: ((-6)) if false, ...{}, c: 3};
    let v1 v2: ?bool =
      let v3 = sum ([1, 1000, 7, 2]);
      if v2 then {a: 2, "x y": (-9)} else {"x y": v3, "__proto__": 7, "2": 3};
    let v10 {a: _, ..} = sort (["b", "$&"]);
    let v10 v11: {int} =
      let v12 = max [0, ...[0, 7]];
      sort (keys (v11));
    [((2) as float) / 5, if ((-7)) in (range [2, 0]) then {("x\ny"): (v31) for v31 in [(-1), 100]} else [0.5, {}][1], ((2) > ((-1.5))) == (((-9)) in ([2]))]
  json: '[0.4,{},false]'
  upstream: true

- ryan: |-
    let v1 = keys ((({b: 0, "10": (-7)}) + ({a: 0}) + ({})) + ({}));
    let v1 = max [0, ...{k: ([v17 * v18 for v17 in ([7]) for v18 in ([(-7), v17])])}.k];
    let v19 = `<${sort ([v26 * v27 for v26 in ([v1, 2, 7]) for v27 in ([100])])}|${" pad "}>`;
    [(if (v19) in ("__proto__") then false else ([]) != ([])) as int, [[v19], ({"x y": v1, b: v1, a: v1}) + ({b: v1, "__proto__": v1, "2": 7})][1], (" pad ") + ((replace ["web", v19]) ("a")) + (lowercase (v19))]
  json: '[0,{"x y":49,"b":49,"a":49,"__proto__":49,"2":7}," pad a<[200, 700, 4900]| pad >"]'
  upstream: true

- ryan: |-
    let v1 = (sort ([(-4), 12, (-4)])) + ([7, 12, 100]);
    let v8 = [null ? ([3, 100, 7]), (1e-6) % 8][1];
    [sort (sort ([v21 - v22 for [v21, v22] in zip [v1, v1]])), if ((-9)) > ([true, 100][1]) then (range [0, 2]) + ([2, (-8), 1000, 1000]) else sort ([0, 100, 2, (-4)]), [v35 - v36 for [v35, v36] in zip [[1, 7], v1]]]
  json: '[[0,0,0,0,0,0],[-4,0,2,100],[5,11]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (false) as int, z: 0, p: [{k: (null ? ([(-3)]))}.k, 1]};
    let v10 v11: [text | int] =
      let v12 = (true) as int;
      ([v12, ...[v2],]) + (v1) + ([{"x y": (-6), b: 1000}, [3 for v21 in ([1]) if false]][1]) + ([v2, v2, v2, 12]);
    let v23: text = (join (fmt (v1))) (sort (["q\"", "web"]));
    let {"p": [v32, ..], v33, ..} = {v33: null ? (3), z: 0, p: [[{"__proto__": v2, "10": v2}, {"x y": v2, c: v2, a: v2}][1], 1]};
    let v39 v40: number =
      let v41 = ((starts_with (v23)) ("10")) as int;
      sort ([v48 - v49 for [v48, v49] in enumerate ([0, 1, v33])]);
    [if false then {} else v32, {k: ([false, v32][1])}.k, null ? (null ? ((true) == (true)))]
  json: '[{"x y":0,"c":0,"a":0},{"x y":0,"c":0,"a":0},true]'
  upstream: true

- ryan: |-
    let v1 0 = [v4 - v5 for [v4, v5] in enumerate ([2])];
    let v1 1 = null ? ([(-2), (-2), (-5), (-4)]);
    let v1 v2: int =
      let v3 = len ({"__proto__": (v2) if true, ...{b: v2, "10": v2}, a: v2});
      ([v2 for v14 in ([v2, 1000]) if false]) + ([v16 * v17 for v16 in ([v3, v3]) for v17 in ([1000])]) + ([v18 - v19 for [v18, v19] in enumerate ([])]) + ([(-5), 100, v3]);
    let {"p": [v20, ..], v21, ..} = {v21: null ? (if false then 3 else 3), z: 0, p: [(((3.0) + (0)) % 1000) as int, 1]};
    let v31: [text | int] = keys ({("a,b"): (7) for v36 in [v38 - v39 for [v38, v39] in enumerate ([])]});
    let v40: [int] = values ({host: v21});
    let v45 "a" = {"10": (v20) if true, ...{c: v20, b: 3, "2": 2}, a: v20};
    let v45 v46: text =
      let v47 = sum ([v52 for v52 in ([v21, v21]) if false]);
      if false then {"10": 12} else {(null ? ("q\"")): (["😀", v20][1]) for v56 in [(-7), v21, v21]};
    [v45 (`<${if true then {"__proto__": 1} else {"x y": v21}}|${{k: ("10")}.k}>`), `<${0.1}|${" pad "}>`, round ((-1.5))]
  json: '[{"q\"":3},"<0.1| pad >",-2.0]'
  upstream: true

- ryan: |-
    let v1: number = if (("é") in (" pad ")) and not (false) or not ({k: (false)}.k) then null ? (ceil (0.5)) else [[" pad ", "web", "a,b"], 0.5][1];
    let v18 = ({b: 7}) + ({a: 2});
    let v23 = {k: ((split (" pad ")) ((join ("x\ny")) (["2", " pad ", "10", "é"])))}.k;
    let {"p": [v32, ..], v33, ..} = {v33: ((((-1.5)) * (1e3)) % 1000) as int, z: 0, p: [(1000) as float, 1]};
    let v32 = if true then fmt (v1) else null ? ({k: ("a,b")}.k);
    let v52 = (if false then v33 else 3) + (((ends_with (v32)) (v32)) as int) * (100) - (((v1) % 1000) as int);
    [(values (v18)) + (([v33 for v71 in ([v33]) if true]) + ([1, 100, 100]) + ([1, 1, v33]) + ([0, ...[],])) + (sort ([v52])), `<${v18}|${fmt (1e3)}>`, range [0, 0]]
  json: '[[7,2,-500,1,100,100,1,1,-500,0,102],"<{b: 7, a: 2}|1000>",[]]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = ((7) + (100)) + (12) * ((true) as int);
      [(split (if false then "a,b" else "web")) (fmt ([0])), [1000]][1];
    let v18 [] = {("b"): (v21) for v21 in [100, (-9), 2, 1]};
    let v18 [.., 1] = {host: ((-4)) if true, ...{c: (-7), "2": 0}, "2": 7};
    let v18 v19: [int] =
      let v20 = ((false) as int) - (12) + (1000) + (2);
      ({}) + ({"__proto__": v20, "x y": v20});
    let {"p": [v31, ..], v32, ..} = {v32: ((-8)) + (sum ([7, 0])) * ({k: (0)}.k) * (if true then 1000 else 7), z: 0, p: [{k: ({("x\ny"): ((-2)) for v44 in [3, 1, 0]})}.k, 1]};
    let v46 true = [v31, v31][1];
    let v46 v47: ?bool =
      let v48 = (false) as int;
      v18 (values (v31));
    let {"p": [v57, ..], v58, ..} = {v58: sum ([v32]), z: 0, p: [[false, []][1], 1]};
    let v64: [int] = null ? ([]);
    [(starts_with ("")) (trim_end ("")), (false) and (true), v1 ([null ? (v31), (split ("x\ny")) ("b")][1])]
  json: '[true,false,[1000]]'
  upstream: true

- ryan: |-
    let v1 "a" = [0.5, true][1];
    let v1 v2: text =
      let v3 = ((0.1) % 1000) as int;
      (all [false for v10 in ([v3, v3, v3])]) or not ((false) and not (false) or not (false) or not (true));
    let {"p": [v14, ..], v15, ..} = {v15: ((0.5) % 1000) as int, z: 0, p: [keys ({c: 0}), 1]};
    let v21: text = (replace [if true then "b" else "x\ny", fmt (v14)]) (" pad ");
    let v30 v31: [text | int] =
      let v32 = ((null ? (2.25)) % 1000) as int;
      (0) < ({k: (1e3)}.k);
    [len ({"__proto__": v15, "x y": 2}), [(false) as int, ...[v15, 1000],], ((1.0) - (v15)) + (max [0, ...sort ([1, v15, v15, 3])])]
  json: '[2,[0,0,1000],4.0]'
  upstream: true

- ryan: |-
    let v1 true = null ? ("x\ny");
    let v1 v2: ?bool =
      let v3 = null ? ((-5));
      if false then ("a,b") + ("b") else "web";
    let {"p": [v12, ..], v13, ..} = {v13: ((-9)) - (3) + (3) - (0), z: 0, p: [([v19 * v20 for v19 in ([]) for v20 in ([1, v19, 3, v19])]) + ([12, 7, 0, (-4)]) + (range [2, 4]), 1]};
    let v23 v24: [text | int] =
      let v25 = len ([v13, v13, v13, (-1)]);
      [len (v12) for v28 in (if false then v12 else [v13]) if false];
    [{k: ({})}.k, keys ({b: v13, "x y": v13}), all [[2.25, all [true for v42 in (v12)]][1] for v38 in ([v13])]]
  json: '[{},["b","x y"],true]'
  upstream: true

- ryan: |-
    let v1 true = null ? ([1, 3]);
    let v1 v2: ?bool =
      let v3 = null ? (if false then 1000 else (-9));
      ([v3, v3, v3, 1]) + ([v3, 2]) + (range [0, 5]) + ([v14 * v15 for v14 in (range [-2, 0]) for v15 in ([12, v14, 12])]);
    let v18 = if [["10"], true][1] then [len ("2"), false][1] else all [("10") in ({}) for v29 in ([v33 - v34 for [v33, v34] in enumerate ([(-1)])])];
    let v35: {int} = {b: (12) if (2) == ((-8)), ...if v18 then {c: (-4), b: 0, host: (-9)} else {}, "10": 1000};
    let v44 v45: [text | int] =
      let v46 = ((null ? (3.0)) % 1000) as int;
      fmt (v45);
    [(true) and not ([sort ([" pad "]), v18][1]) or (null ? (all [v18 for v61 in ([(-8), 0, 3, 100])])), sum ([3, ...[12, 3, 100],]), if null ? (v18) then [v71 * v72 for v71 in ([1000, 3, 100]) for v72 in (range [0, 5])] else [100, 12, 1000, 3]]
  json: '[true,118,[100,12,1000,3]]'
  upstream: true

- ryan: |-
    let v1: text = ("a,b") + (fmt (fmt (["__proto__", "10", "web"]))) + (("2") + (null ? ("x\ny")) + (" pad ") + ("q\"")) + (fmt (1e-6));
    let v16 v17: number =
      let v18 = (2) % 7 + 4;
      {k: ([2, v18])}.k;
    let v23 v24: [text | int] =
      let v25 = sum ([v28 for v28 in ([2]) if true]);
      null ? ({c: v25, b: 1000});
    let v1: {int} = {"10": (0) if ((-1.5)) != (3.0), ...null ? ({}), "2": (max [0, ...[12, 3]]) % 5 - 1};
    let v45: text = (("é") + ("é") + (" pad ")) + (uppercase ("$&"));
    [(split ((join (" pad ")) ([]))) (v45), max [0, ...v16 ((1e-6) * (1) - (0.5) - ((-5)))], null ? ({k: (1e-6)}.k)]
  json: '[["","é","é"," ","p","a","d"," ","$","&",""],6,1e-6]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((1) + (3) - ((-4)) + ((-6))) % 4 - 4, z: 0, p: [(replace [[0.5, "b"][1], "web"]) ("__proto__"), 1]};
    let v12 v13: number =
      let v14 = (0) / 9 * 3;
      (((floor (3.0)) % 4) % 1000) as int;
    let v23 v24: [text | int] =
      let v25 = (((0.5) * (v2) * (1e3) - ((-1.5))) % 1000) as int;
      if ("a") in (v24) then {k: ({})}.k else {k: ({a: v2, b: v2, "x y": v2})}.k;
    [(split (v1)) ((replace ["__proto__", v1]) (v1)), (replace [fmt (7), v1]) ("__proto__"), values (({"10": 0}) + ({}))]
  json: '[["",""],"__proto__",[0]]'
  upstream: true

- ryan: |-
    let v1 = ({host: (-8)}) + (({b: 12}) + ({"x y": 7, b: 12, a: 7})) + ({b: 0, host: (-4), "2": 12}) + (if (false) and not (false) then {("b"): (2) for v12 in []} else {});
    let v14 = [{(("$&") + ("b")): ((v19) % 1 + 3) for v19 in range [-1, 2]}, [12, ...[],]][1];
    let v29 v30: number =
      let v31 = if ((-4)) in (v14) then if false then 100 else 3 else 1;
      (starts_with ((replace ["10", "x\ny"]) ("b"))) (("10") + ("web") + ("web"));
    let {"p": [v44, ..], v45, ..} = {v45: sum (null ? (v14)), z: 0, p: [sum (v14), 1]};
    let v53: [text | int] = (split ("")) ((replace ["2", "q\""]) ({k: ("😀")}.k));
    let v62 0 = if false then ["a", "web", "2", "web"] else v53;
    let v62 1 = {k: (["2", "$&", "10", "x\ny"])}.k;
    let v62 v63: int =
      let v64 = [(-1.5), v45][1];
      null ? (["q\"", "q\"", "2"]);
    [{("a,b"): ((v73) + (v44) * (v73) * (v45)) for v73 in v14}, `<${(3) as float}|${null ? ("a,b")}>`, null ? (range [2, 6])]
  json: '[{"a,b":1740},"<3|a,b>",[2,3,4,5]]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = (len ({"x y": 2})) / 1 * 2;
      sort ([[1, v3, 3], ["é", "__proto__", "é", "b"]][1]);
    let v12: {int} = [[1000, ...[v19 * v20 for v19 in ([3, 3, 2, 12]) for v20 in ([v19, 1, 100])],], {("web"): (len ({"x y": v21})) for v21 in []}][1];
    let v12: int = if (ends_with ("é")) ("é") then 3 else 1000;
    [sort (values ({k: ({c: v12, a: v12, "__proto__": (-3)})}.k)), [(split ("a,b")) ("2"), 3][1], {k: ((split ("😀")) ("$&"))}.k]
  json: '[[-3,3,3],3,["$&"]]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = ["2" for [v4, v5] in {"__proto__": 1, c: 0, "2": 1}];
    let v1 v2: {int} =
      let v3 = (len (v2)) - ((-9));
      keys ([(v3) <= (1.0), null ? (v2)][1]);
    let v18 0 = ([]) + ([1, 0, 7]) + ([100, 1, 100, 1000]) + ([]);
    let v18 1 = range [-1, 4];
    let v18 v19: int =
      let v20 = sum ([v19, ...[v19, 100],]);
      [max [0, ...[12, v20, v20, 100]], ...[v20],];
    let {"p": [v33, ..], v34, ..} = {v34: if false then (-3) else 100, z: 0, p: [null ? (if true then ["x\ny"] else []), 1]};
    let v42 [] = [false, {"x y": 100, "10": 1000}][1];
    let v42 [.., 1] = {(" pad "): (v47) for v47 in [v34, 2, 1]};
    let v42 v43: [int] =
      let v44 = sum (range [1, 2]);
      null ? ({});
    let v55 {a: _, ..} = (split ("b")) (" pad ");
    let v55 v56: {int} =
      let v57 = (false) as int;
      null ? (v1 ({"2": v57, "__proto__": 0, "x y": 2}));
    [(replace [`<${v42 ([])}|${null ? ("__proto__")}>`, fmt ([v34, v34])]) ((replace [("😀") + ("2") + (" pad "), "$&"]) ("a,b")), ((replace [(replace ["2", "web"]) ("10"), trim_end ("a")]) ("")) + ((join ("b")) (v33)) + ("a") + ("a"), max [0, ...range [1, 4]]]
  json: '["a,b","x\nyaa",3]'
  upstream: true

- ryan: |-
    let v1 = {a: (if true then 12 else null ? (100)) if ([1000, 7, (-1)]) == ([1, (-5), 12, (-6)]), ...[[], {"__proto__": ((-3)) if true, ...{a: 1000, b: 2, host: 2}, host: 100}][1], "__proto__": len ([])};
    let v18 v19: [text | int] =
      let v20 = (true) as int;
      if false then null ? (v1) else (v1) + ([v19, v1][1]) + ({}) + (v1);
    [max [0, ...([0, 100, 100, 1000]) + ([v35 * v36 for v35 in ([(-3), 100, (-5)]) for v36 in ([2, v35, 0, 1000])]) + ([12, 1, 12, (-8)])], fmt ((join ("q\"")) (null ? (["10"]))), (join ("web")) (["2", " pad ", "q\"", "__proto__"])]
  json: '[100000,"\"10\"","2web pad webq\"web__proto__"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: if (ends_with ("__proto__")) ("b") then 100 else len ({"__proto__": 2, "x y": 7, "2": 12}), z: 0, p: [[{k: ({"x y": (-9), "10": 1, c: 12})}.k, ("a") in (["__proto__", " pad ", "__proto__"])][1], 1]};
    let v16 [] = sort ([100, v2, 1, v2]);
    let v16 [.., 1] = values ({"10": 2, a: v2, "x y": v2});
    let v16 v17: [int] =
      let v18 = len ("__proto__");
      [len (null ? ({a: 3, "10": v2, b: 12})), ...[v2, v18],];
    let v31 0 = ((-2)) in ([]);
    let v31 1 = null ? (v1);
    let v31 v32: int =
      let v33 = (((v2) as float) % 1000) as int;
      (("q\"") == ("2")) and not (null ? (v1));
    let v48 {a: _, ..} = keys ({a: 1000, "2": 1, "10": 0});
    let v48 v49: {int} =
      let v50 = max [0, ...[]];
      [(replace [v55, v55]) ("é") for [v55, v56] in {a: (v50) if false, ...v49, "2": v2}];
    let v61 = ceil (((-1.5)) * (v2) + (v2) + (v2));
    let v2: [int] = range [2, 0];
    [{k: ({(""): (null ? (v75)) for v75 in values ({a: (-8)})})}.k, v48 ({"10": 1000, c: 100}), (fmt ([v87 * v88 for v87 in ([100, 2]) for v88 in (v2)])) + (fmt ({"x y": 0, c: (-3), host: 3})) + (`<${v1}|${"q\""}>`)]
  json: '[{"":-8},["é","é","é"],"[]{x y: 0, c: -3, host: 3}<false|q\">"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (false) as int, z: 0, p: [{k: ((-8))}.k, 1]};
    let v8: ?bool = ((true) as int) in (values ({}));
    let v17: ?bool = {k: (v8)}.k;
    let v22 {a: _, ..} = (7) - (v1) - (v2);
    let v22 v23: {int} =
      let v24 = ((2.25) % 1000) as int;
      (v17) as int;
    let v31 [] = sort ([100]);
    let v31 [.., 1] = ([v2, v1, 1000, v1]) + ([v1, 2, 7]) + ([v1, v2, 0]) + ([v2]);
    let v31 v32: [int] =
      let v33 = len (("$&") + ("web"));
      [v42 * v43 for v42 in ([v44 - v45 for [v44, v45] in enumerate (null ? (v32))]) for v43 in (sort ([v54 * v55 for v54 in ([v1, v42, v1]) for v55 in (v32)]))];
    [[{a: (-7)}, 0.5][1], ("") in ([]), `<${(3) in ([12])}|${null ? ("web")}>`]
  json: '[0.5,false,"<false|web>"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: len ([0, ...[3, (-9)],]), z: 0, p: [values (null ? ({})), 1]};
    let v12: text = (join ((join ("q\"")) (["a,b", "$&", "a,b"]))) (["2", "2", "a,b"]);
    let v19 = ((-4)) as float;
    [[(replace [v12, "__proto__"]) (" pad ") for [v24, v25] in [7, {"x y": v2, "2": (-7), "__proto__": v2}][1]], (split ((join (v12)) (["é"]))) (v12), if (ends_with (v12)) (("__proto__") + (v12) + ("😀") + (v12)) then trim ("b") else "2"]
  json: '[[" pad "," pad "," pad "],["2a,bq\"$&q\"a,b2a,bq\"$&q\"a,ba,b"],"b"]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = ({k: (true)}.k) as int;
      [(1.0) / 2, null ? ((split ("10")) ("2"))][1];
    let {"p": [v16, ..], v17, ..} = {v17: null ? (((1e3) % 1000) as int), z: 0, p: [sort (if false then ["b", " pad ", "web"] else []), 1]};
    let v27 {a: _, ..} = (v17) in ([(-4), v17, v17, 7]);
    let v27 v28: {int} =
      let v29 = {k: ((v17) % 5 * 5)}.k;
      {k: (([v17, v17, v17]) != ([(-7), v17]))}.k;
    [(null ? ([1, (-8), v17, (-3)])) + (([[], [1, v17, v17]][1]) + ([v17]) + ([0, ...[v17, v17, 0],]) + ([v50 - v51 for [v50, v51] in enumerate ([v17, 0])])) + ([v17, 7]) + (values ({"x y": 3, "10": v17})), fmt ([({}) + ({}) + ({}), (join ("b")) (v16)][1]), ([range [0, 6], {k: ({})}.k][1]) + ([{}, {b: v17, a: v17}][1]) + ({k: ({("web"): (1000) for v74 in [v17, v17]})}.k)]
  json: '[[1,-8,0,-3,1,0,0,0,0,0,0,0,0,1,0,7,3,0],"\"\"",{"b":0,"a":0,"web":1000}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: null ? (1000), z: 0, p: [(1e3) % 9, 1]};
    let v8 = (ends_with ("x\ny")) ("10");
    let v13: {int} = {k: (({"2": v2, b: v2, "x y": 7}) + ({}) + ({a: v2, "x y": v2, "__proto__": v2}) + ({}))}.k;
    let {"p": [v20, ..], v21, ..} = {v21: len ([1, v2, v2, v2]), z: 0, p: [{k: (keys (v13))}.k, 1]};
    [(replace [[3.0, ""][1], "__proto__"]) ("web"), [[[], v33][1] for [v33, v34] in {b: 1000}], `<${(split ("web")) ("")}|${" pad "}>`]
  json: '["__proto__w__proto__e__proto__b__proto__",["b"],"<[\"\"]| pad >"]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = ((starts_with ("x\ny")) ("2")) as int;
      null ? ({k: (if true then {"2": v3, c: 1000} else {host: v3})}.k);
    let v14: number = (sum ([7, (-1)])) as float;
    let v14 = values (v1 ((v14) - (1e-6) * (1.0)));
    let v30 v31: number =
      let v32 = (1) * (3) * (3) * (1);
      ((0.5) % 1000) as int;
    let v37 = fmt ((replace [(replace ["x\ny", "10"]) ("10"), fmt (false)]) ("😀"));
    [null ? (2.25), floor (floor ((2.25) - (3.0) + (2.25))), ((1.0) % 1000) as int]
  json: '[2.25,1.0,1]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: len ({"x y": 2}), z: 0, p: [((12) % 1 - 2) in ({k: ([1, 3, 0, 100])}.k), 1]};
    let {"p": [v12, ..], v13, ..} = {v13: max [0, ...values ({a: v2})], z: 0, p: [sort (["2", "web"]), 1]};
    let v21 v22: number =
      let v23 = ((round (v22)) % 1000) as int;
      ((replace [(replace ["__proto__", "$&"]) ("__proto__"), "__proto__"]) ((join ("q\"")) (v12))) + ([true, "__proto__"][1]) + (null ? ("web"));
    [(null ? (v13)) as float, (ends_with (("a,b") + ("__proto__") + ("__proto__") + ("10"))) ("2"), ((((1.0) % 2) % 1000) as int) as float]
  json: '[1.0,false,1.0]'
  upstream: true

- ryan: |-
    let v1 [] = ({"2": 1000}) + ({"10": 2, c: 12, b: 100});
    let v1 [.., 1] = if true then {"x y": 1, "2": 0} else {"10": 1000};
    let v1 v2: [int] =
      let v3 = (all [false for v10 in (v2)]) as int;
      {(`<${3.0}|${"q\""}>`): ({k: ({k: (v3)}.k)}.k) for v12 in values ({b: v3, a: (-6)})};
    let v22 = ({k: (2)}.k) >= (2.25);
    let v29 = (ends_with (null ? ("x\ny"))) ((replace ["x\ny", "a,b"]) ("q\""));
    let v38 = {(null ? ("b")): (sum ([v41, ...[v41],])) for v41 in [7, 3, 1000, 12]};
    let {"p": [v49, ..], v50, ..} = {v50: len ([3, 3]), z: 0, p: [((1e3) % 1000) as int, 1]};
    [(join ((join ("__proto__")) (sort (["x\ny"])))) (null ? ([(-2), []][1])), if all [v29 for v68 in ([3])] then ["$&", "x\ny"] else ["web", "", "a"], (split ("é")) ("b")]
  json: '["",["web","","a"],["b"]]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = if (false) and (false) then max [0, ...[1000, 7]] else 2;
      [values (({host: 2, b: v3}) + ({"__proto__": 1}) + ({a: 3}) + ({})), {k: (keys ({b: (-4)}))}.k][1];
    let v20 = lowercase ("2");
    [len ((join (v20)) ([v20, v20, v20])), [{host: 3}, ({"10": 0, c: 1000, host: 12}) + ({b: (-3), c: 0}) + ({a: 12, c: 7})][1], [v33 * v34 for v33 in (if true then [7, 12, (-4)] else [100, 12, 2]) for v34 in ([])]]
  json: '[5,{"10":0,"c":7,"host":12,"b":-3,"a":12},[]]'
  upstream: true

- ryan: |-
    let v1 = [v4 - v5 for [v4, v5] in enumerate ([7])];
    let v1 = ((-1.5)) % 2;
    let v1 = if ("😀") in ("__proto__") then {"__proto__": ((-6)) if true, ...{"x y": (-8), a: 1000}, "x y": 2} else {b: (-8), "2": 1000, a: 100};
    [sort (sort ([])), if all [(false) or not (false) for v36 in (([100, 1000, 7, 1000]) + ([(-7)]) + ([]))] then 7 else (false) as int, sum (([12]) + ([(-7), 1000, 2, (-9)]))]
  json: '[[],7,998]'
  upstream: true

- ryan: |-
    let v1 [] = (0.1) % 8;
    let v1 [.., 1] = (2.25) - (1e3);
    let v1 v2: [int] =
      let v3 = (2) % 1 * 2;
      (round ([[3, v3, v3], 0.1][1])) / 9;
    let v16 = keys ({(""): (v21) for v21 in []});
    let v23 0 = v1 ([7, 100, 0]);
    let v23 1 = [[(-6), 0, (-9), 2], 3.0][1];
    let v23 v24: int =
      let v25 = (((v24) as float) % 1000) as int;
      (2.25) / 3;
    let v36: {int} = {a: (100) if (1000) == (7), ...{}, a: if {k: (true)}.k then (-6) else 2};
    [null ? (sort (v16)), (false) as int, [sort (v16), sort (v16)][1]]
  json: '[[],0,[]]'
  upstream: true

- ryan: |-
    let v1 0 = [{"__proto__": 100, b: (-2), c: 12}, [1, (-8), 12]][1];
    let v1 1 = values ({host: 12, "10": (-1), "__proto__": 0});
    let v1 v2: int =
      let v3 = sum ([v10 * v11 for v10 in ([]) for v11 in ([v10, v2])]);
      [(null ? (v3)) % 1 - 1 for v12 in ([v2, (-3)]) if (ends_with ("2")) ("10")];
    let {"p": [v20, ..], v21, ..} = {v21: (1) / 5 - 5, z: 0, p: [[((-5)) in ([(-6)]), {k: ("")}.k][1], 1]};
    let v31 = (((-1.5)) - (((2.25) % 1000) as int) * ((3.0) / 5) + ((1.0) % 8)) * (if false then v21 else v21) + ((0.1) - (0.1) + (1e-6)) - ((-1.5));
    let v48 0 = keys ({"2": v21, a: v21});
    let v48 1 = if false then ["x\ny", "$&", "😀", "10"] else [];
    let v48 v49: int =
      let v50 = {k: (v49)}.k;
      sort ([true, [v20, "a"]][1]);
    let v20: ?bool = (max [0, ...[1, v21, v21, v21]]) >= (7);
    let v68 = if (v20) or (v20) and (v20) then keys ({b: v21, c: v21}) else v48 ((v21) / 2 - 2);
    [[{a: (0) if null ? (v20), ...{"10": v21}, "__proto__": if v20 then 100 else v21}, (1e-6) / 8][1], [v91 * v92 for v91 in (values ({"x y": 1000})) for v92 in (range [-1, 2])], [null ? ((replace ["é", "x\ny"]) (v97)) for [v97, v98] in [[100, v21, v21], {"x y": v21, host: v21}][1]]]
  json: '[1.25e-7,[-1000,0,1000],["x y","host"]]'
  upstream: true

- ryan: |-
    let v1 = (null ? ((-1.5))) * ((-1.5)) - (3.0);
    let v8 "a" = `<${2}|${"2"}>`;
    let v8 v9: text =
      let v10 = sum ([1, ...[],]);
      ((replace [v9, " pad "]) (v9)) + (v9) + (v9) + (v9);
    let v21 "a" = null ? (0.1);
    let v21 v22: text =
      let v23 = ((0.1) % 1000) as int;
      (sum ([12, v23, v23, 3])) as float;
    [[v32 - v33 for [v32, v33] in zip [[v34 * v35 for v34 in ([]) for v35 in ([v34, 12, v34])], [0]]], null ? ([1000]), {(if false then ("x\ny") + ("é") + ("a,b") else "2"): ((false) as int) for v38 in if ["__proto__", true][1] then sort ([0, (-9)]) else sort ([0, (-4), 1])}]
  json: '[[],[1000],{"2":0}]'
  upstream: true

- ryan: |-
    let v1 = if if false then true else true then {k: (false)}.k else (3) in ([]);
    let {"p": [v12, ..], v13, ..} = {v13: if true then len ("__proto__") else ((-5)) + ((-9)) + (12) - (1), z: 0, p: [{host: (0) if true, ...{host: 7, "2": 12, "__proto__": 2}, "x y": 0}, 1]};
    let v12: number = if ("é") in ("2") then ceil ((-1.5)) else (12) as float;
    [[v34 - v35 for [v34, v35] in enumerate ([v13, v13, v13, v13])], null ? (keys ({"x y": v13})), ("é") in (if [v1, v1][1] then null ? (["__proto__", "a,b", "x\ny"]) else sort (["é", "a"]))]
  json: '[[-9,-8,-7,-6],["x y"],true]'
  upstream: true

- ryan: |-
    let v1 [] = (1.0) - (0.1);
    let v1 [.., 1] = (1e-6) + ((-1)) * (0) * ((-1));
    let v1 v2: [int] =
      let v3 = len ([1 for v10 in ([12, 12]) if true]);
      [{k: (["x\ny", "10"])}.k, 0.5][1];
    let v16 0 = (replace ["a,b", " pad "]) ("é");
    let v16 1 = `<${3.0}|${"q\""}>`;
    let v16 v17: int =
      let v18 = (null ? ((-1))) * (v17) + (v17);
      (replace [(replace ["2", "2"]) ("😀"), "web"]) (fmt (["__proto__", "__proto__"]));
    let v33 = if all [false for v38 in ([7, 7])] then keys ({"__proto__": 2, a: 1, b: (-1)}) else [];
    let v42 {a: _, ..} = ["__proto__" for [v45, v46] in {"2": 0, a: 0}];
    let v42 v43: {int} =
      let v44 = (len ("x\ny")) % 6 + 1;
      null ? ([(replace [v53, "a"]) ("x\ny") for [v53, v54] in v43]);
    [(true) as int, trim_end (null ? ("web")), (null ? (3.0)) + ((((7) as float) % 1000) as int) + ((-1.5))]
  json: '[1,"web",8.5]'
  upstream: true

- ryan: |-
    let v1 = (sum ([3, (-6)])) as float;
    let v8 0 = (ends_with ("a,b")) ("a,b");
    let v8 1 = (3) < ((-8));
    let v8 v9: int =
      let v10 = (((v1) % 1000) as int) % 6 * 3;
      (v10) >= (ceil (3.0));
    let {"p": [v23, ..], v24, ..} = {v24: max [0, ...[v28 * v29 for v28 in ([(-6), 7, 1, 12]) for v29 in ([v28, v28, (-2), v28])]], z: 0, p: [v8 (12), 1]};
    let {"p": [v32, ..], v33, ..} = {v33: len ({c: v24, "2": v24}), z: 0, p: [{k: (round (1e-6))}.k, 1]};
    let v41: text = trim (trim_start ("x\ny"));
    let v48 v49: number =
      let v50 = (v24) / 9 * 1;
      ([1.0, v50][1]) >= ((v32) - (v33) - (v50));
    [v48 (v1), {a: (len ({host: 1})) if (7) == (v1), ...{}, a: v24}, (len ([])) as float]
  json: '[true,{"a":144},0.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((-5)) / 7 + 5, z: 0, p: [{k: (1e-6)}.k, 1]};
    let v8 {a: _, ..} = (replace ["b", "b"]) ("$&");
    let v8 v9: {int} =
      let v10 = ((1e-6) % 1000) as int;
      ("é") + (`<${true}|${"2"}>`);
    [null ? ((v2) <= (2.25)), (0.5) % 7, null ? ([" pad " for [v27, v28] in {"x y": v2, host: v2}])]
  json: '[false,0.5,[" pad "," pad "]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: {k: (sum ([7, 3, 100, 2]))}.k, z: 0, p: [((1) as float) % 2, 1]};
    let {"p": [v12, ..], v13, ..} = {v13: max [0, ...null ? ([v2, 1000, v2])], z: 0, p: [sort ([v2 for v21 in ([1000]) if true]), 1]};
    let v23 = null ? (null ? ({host: (-4), "x y": v2}));
    let v30 = sort (["a", "x\ny", "q\""]);
    let v35 "a" = ["😀" for [v38, v39] in v23];
    let v35 v36: text =
      let v37 = max [0, ...v12];
      (split (fmt ([]))) ({k: (v36)}.k);
    let v48: number = (if false then 1.0 else v1) - ((v2) as float);
    [[(-4), (replace ["a,b", "a,b"]) ("10")][1], ((starts_with (("a,b") + ("q\""))) (" pad ")) and not (false), if true then (true) and (true) else if false then ([]) == (v30) else {k: (true)}.k]
  json: '["10",false,true]'
  upstream: true

- ryan: |-
    let v1 = null ? ((ends_with ("__proto__")) ("b"));
    let v8: number = floor (null ? ((-1.5)));
    [null ? ([]), {k: (["é", "q\""])}.k, trim (uppercase (""))]
  json: '[[],["é","q\""],""]'
  upstream: true

- ryan: |-
    let v1 = [(100) - (0) + (3), ...[12, 100, 1000],];
    let {"p": [v8, ..], v9, ..} = {v9: [keys ({}), (2) * (12) * (0)][1], z: 0, p: [if true then [v19 for [v19, v20] in {host: 0, "__proto__": 12, "2": 2}] else [v21 for [v21, v22] in {b: 3, a: 3, host: 1}], 1]};
    let v23: int = {k: (v9)}.k;
    let v28 = if {k: ({k: (false)}.k)}.k then {host: (v9) if true, ...{host: v9, c: 12}, b: v23} else ({}) + ({b: v23}) + ({"__proto__": v9, b: 3}) + ({b: v23, host: 3, "10": 1});
    [null ? ([sort ([(-2), 100]), v28][1]), (((-1.5)) / 5) + (v9), [v9 for v51 in (v1) if (false) or (true) or not (true)]]
  json: '[{"b":0,"__proto__":0,"host":3,"10":1},-0.3,[0,0,0,0]]'
  upstream: true

- ryan: |-
    let v1 [] = ((-1.5)) / 5;
    let v1 [.., 1] = floor (2.25);
    let v1 v2: [int] =
      let v3 = max [0, ...[["b", "😀"], [(-1)]][1]];
      ((((2.25) / 1) % 1000) as int) as float;
    let v18 [] = {k: ("😀")}.k;
    let v18 [.., 1] = null ? ("web");
    let v18 v19: [int] =
      let v20 = [[(-7), ...[3, 7, 1000],], (100) + (100) + (12)][1];
      (if true then "web" else "😀") + ((replace ["__proto__", "$&"]) ("é")) + (fmt (range [2, 6])) + ("x\ny");
    let v41 "a" = sum ([12, 100, 1000, 0]);
    let v41 v42: text =
      let v43 = ((1) < (0.5)) as int;
      (((if true then 1e-6 else 1e-6) % 1000) as int) * (null ? (v43)) * (1000) * (v43);
    [[v41 (null ? ("__proto__")), ...["😀", [0, (-2)]][1],], (all [false for v68 in ([12])]) as int, (1e-6) % 1]
  json: '[[0,0,-2],0,1e-6]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: sum ([(-4), 2, (-8)]), z: 0, p: [max [0, ...[1000, 100]], 1]};
    let v8 "a" = if false then "web" else "é";
    let v8 v9: text =
      let v10 = sum (values ({a: v1}));
      fmt (["", "2", v9]);
    let {"p": [v19, ..], v20, ..} = {v20: ((round (0.5)) % 1000) as int, z: 0, p: [(v1) as float, 1]};
    let v28 {a: _, ..} = if false then "a,b" else "x\ny";
    let v28 v29: {int} =
      let v30 = (true) as int;
      (join (v8 ("__proto__"))) ((split (trim_end (" pad "))) ((join ("2")) (["__proto__", "q\"", "a"])));
    let v45 v46: number =
      let v47 = max [0, ...[v50 - v51 for [v50, v51] in zip [[v1, 12, v1], [1]]]];
      ([[12, v1, 1], {"x y": v20}][1]) + ({"x y": v2}) + ({"2": v20});
    let {"p": [v56, ..], v57, ..} = {v57: ((null ? (v19)) % 1000) as int, z: 0, p: [((-9)) as float, 1]};
    [(v2) / 6 + 4, {(uppercase ("😀")): (v2) for v67 in [1, v2, v2, v57]}, (({}) + (if true then {"2": v2} else {"10": v1, "x y": 12, b: (-5)}) + ({"x y": v20})) + ({}) + ({}) + ({("$&"): (sum ([])) for v77 in [0 for v81 in ([12, 1, v57, v57]) if true]})]
  json: '[3,{"😀":-10},{"2":-10,"x y":1,"$&":0}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: [{}, len ("10")][1], z: 0, p: [[((1.0) % 1000) as int for v8 in ({k: ([2, 12])}.k) if all [true for v14 in ([v8, v8, 7, 0])]], 1]};
    let v16 v17: number =
      let v18 = sum ([v2, 3, v2]);
      {(fmt (v21)): (v18) for v21 in sort ([2])};
    [{(lowercase (" pad ")): (sum (v1)) for v27 in values ({})}, (([{"10": v2, "2": v2}, 1.0][1]) % 1000) as int, v16 ((v2) as float)]
  json: '[{},1,{"2":7}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (true) as int, z: 0, p: [(replace [[12, "__proto__"][1], fmt (1e-6)]) (("é") + ("q\"") + ("a") + ("😀")), 1]};
    let {"p": [v14, ..], v15, ..} = {v15: len ([100, v2, 100]), z: 0, p: [{"x y": (0) if [{}, true][1], ...{b: v2}, host: (v2) * (v2) * (1000) + (100)}, 1]};
    let v25 0 = (replace [v1, "__proto__"]) (v1);
    let v25 1 = if true then v1 else "b";
    let v25 v26: int =
      let v27 = (v15) / 5 + 3;
      lowercase (null ? ("web"));
    [keys (null ? (v14)), if ("") in (v1) then true else ({"x y": v15, c: 1000, a: v15}) != (v14), sort (["a"])]
  json: '[["x y","b","host"],true,["a"]]'
  upstream: true

- ryan: |-
    let v1 true = {(" pad "): (v4) for v4 in [2, 1000]};
    let v1 v2: ?bool =
      let v3 = [(3.0) + (1e3), null ? (12)][1];
      {"__proto__": ([[1000], 12][1]) if (v2) or (v2), ...{host: v3, "10": v3}, a: v3};
    let v18 = max [0, ...range [1, 3]];
    let v25 true = [[v18, v18, (-8)], {b: 1, "2": 1000}][1];
    let v25 v26: ?bool =
      let v27 = sum ({k: ([100])}.k);
      (({"10": 7, b: 2}) + ({host: (-2), a: v27, c: v27}) + ({a: (-1), c: v18}) + ({})) + ({}) + ({c: ((-6)) if v26, ...{}, "2": v18}) + (if true then v1 (false) else null ? ({"__proto__": v27, "2": 1}));
    let v46 = ({host: ({k: (7)}.k) if true, ...{"10": v18, a: 100}, host: sum ([3, v18, v18])}) + ([true, {"10": v18, "__proto__": v18}][1]) + (({c: 3, "__proto__": v18, "2": 2}) + ({host: v18, "x y": v18}) + ({"10": 1000, "x y": v18}) + ({c: 100, "10": v18}));
    let v61 [] = if false then "a,b" else "x\ny";
    let v61 [.., 1] = if true then "web" else "x\ny";
    let v61 v62: [int] =
      let v63 = ((true) as int) + (7) - ([[v18], v18][1]) - (max [0, ...v62]);
      `<${((1e-6) % 1000) as int}|${"__proto__"}>`;
    let v80 0 = if false then 3.0 else 1.0;
    let v80 1 = round (0.1);
    let v80 v81: int =
      let v82 = sum ([v89 - v90 for [v89, v90] in enumerate ([v81])]);
      (0.5) / 6;
    [[max [0, ...[7, v18]] for v93 in ([v97 * v98 for v97 in ([v18]) for v98 in ([12])]) if all [false for v99 in ([])]], round (3.0), len (`<${[v18, 3, v18]}|${"a"}>`)]
  json: '[[7],3.0,13]'
  upstream: true

- ryan: |-
    let v1 = (replace [if (starts_with ("10")) ("x\ny") then "__proto__" else (join ("$&")) ([""]), trim_start (fmt ("a"))]) (("q\"") + ("$&") + (trim_start ("__proto__")));
    let v20 = ((0.1) % 1000) as int;
    let {"p": [v25, ..], v26, ..} = {v26: (len ({c: v20})) % 4 * 2, z: 0, p: [trim (null ? ("é")), 1]};
    let {"p": [v36, ..], v37, ..} = {v37: {k: (v20)}.k, z: 0, p: [((100) + (100)) in ([v26]), 1]};
    let v45 v46: [text | int] =
      let v47 = {k: (v37)}.k;
      ((0) as float) * (null ? ((v26) as float));
    let v37: [text | int] = ["😀" for [v61, v62] in {(""): (v26) for v63 in [v37, v26]}];
    [((0) * (0) * (v20) + (v26)) in ([(-5), ...[1000, v26, 0],]), v45 ([v1, "$&", v25]), ({host: v26, a: v20, "2": v20}) + (({a: v26, "__proto__": v20, host: v20}) + ({c: (-6), "2": v20}) + ({"__proto__": 100}) + ({k: ({"x y": v26})}.k)) + ({"10": (v20) if v36, ...{host: 0, "10": 3, "x y": v26}, "x y": v26})]
  json: '[true,0.0,{"host":0,"a":1,"2":0,"__proto__":100,"c":-6,"x y":1,"10":3}]'
  upstream: true

- ryan: |-
    let v1 0 = all [false for v4 in ([1, 3])];
    let v1 1 = (ends_with ("2")) ("web");
    let v1 v2: int =
      let v3 = null ? (3);
      ({k: (7)}.k) >= (12);
    let v14 [] = len ("$&");
    let v14 [.., 1] = if false then 100 else 1;
    let v14 v15: [int] =
      let v16 = ((3.0) % 1000) as int;
      {k: ((true) as int)}.k;
    let {"p": [v27, ..], v28, ..} = {v28: (12) + (0) - (1000) + (((0.5) % 1000) as int), z: 0, p: [`<${v14 ([])}|${"é"}>`, 1]};
    let {"p": [v38, ..], v39, ..} = {v39: v14 ([false, [2, 100, v28, 2]][1]), z: 0, p: [sort ([]), 1]};
    [{k: (sort (keys ({host: v28, "2": 100, "10": v28})))}.k, if all [true for v55 in (sort ([]))] then 2 else (true) as int, null ? (["$&", v38][1])]
  json: '[["10","2","host"],2,[]]'
  upstream: true

- ryan: |-
    let v1 = (0.5) - (2);
    let {"p": [v6, ..], v7, ..} = {v7: sum ([v11 - v12 for [v11, v12] in zip [[1, (-5), 2, 1000], []]]), z: 0, p: [[(-1.5), null ? (["2", "a", "a,b", "😀"])][1], 1]};
    let v17 = [{b: v7}, {"x y": 1, b: (-4), "10": v7}][1];
    let {"p": [v22, ..], v23, ..} = {v23: {k: (len (v17))}.k, z: 0, p: [`<${0.1}|${"__proto__"}>`, 1]};
    let v31 v32: number =
      let v33 = null ? (max [0, ...[7, 100, 1000, (-6)]]);
      keys ({"10": ([v1, v33][1]) if (v33) < ((-1.5)), ...{"__proto__": 1}, a: v7});
    [len ((replace [v22, "a,b"]) (v22)), [["😀" for [v52, v53] in {host: (-9), "10": 1}], {"__proto__": (v7) if false, ...{c: v7}, a: (-2)}][1], sort ({k: (v6)}.k)]
  json: '[3,{"c":0,"a":-2},["2","a","a,b","😀"]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((1.0) % 1000) as int, z: 0, p: [all [(v6) <= ((-7)) for v6 in ([v10 * v11 for v10 in ([2, 12]) for v11 in ([v10, 100])])], 1]};
    let {"p": [v12, ..], v13, ..} = {v13: ((v2) % 9 * 1) % 7 - 5, z: 0, p: [({("é"): (12) for v21 in [v2]}) + ({}), 1]};
    let v23 {a: _, ..} = len ([7, v2, v13]);
    let v23 v24: {int} =
      let v25 = (v2) - (1000) * ((v1) as int);
      sum ([]);
    let v34 = (replace [(" pad ") + ("__proto__") + ("$&"), " pad "]) (`<${3.0}|${trim_start (" pad ")}>`);
    let v45 = (len (null ? (v12))) - (v23 (v12)) * ((((v2) as float) % 1000) as int) + ((0) * (v13) * (v13) + (v13));
    [{(if v1 then trim_start (v34) else v34): (v45) for v62 in [7]}, [values (v12), v12][1], all [v1 for v72 in ([7, ...[v13, v2],])]]
  json: '[{"<3|pad >":-3},{"é":12},false]'
  upstream: true

- ryan: |-
    let v1 = ([100, 3, 1000]) + (range [0, 0]);
    let {"p": [v8, ..], v9, ..} = {v9: ((false) or not (false)) as int, z: 0, p: [if false then ["2"] else [], 1]};
    let v17: {int} = {"x y": ((true) as int) if ({b: 1, "2": v9}) == ({c: v9}), ...{b: (100) if false, ...{}, c: max [0, ...[v9, v9]]}, a: sum ([v9, v9])};
    let {"p": [v32, ..], v33, ..} = {v33: null ? ([v17, v9][1]), z: 0, p: [[v39 - v40 for [v39, v40] in enumerate ([v41 - v42 for [v41, v42] in enumerate (v1)])], 1]};
    let v47: [text | int] = sort (null ? ([v8, ["😀", "a,b"]][1]));
    [if all [false for v58 in (values ({a: 1000, c: v9, "10": 1}))] then v1 else [1000, ...[v64 * v65 for v64 in (v1) for v65 in (v1)],], {"x y": ((true) as int) if all [(true) and not (true) or (false) or not (true) for v70 in ([v74 * v75 for v74 in (v1) for v75 in ([])])], ...v17, "x y": sum ([v78 - v79 for [v78, v79] in zip [v1, []]])}, {k: (sort (v1))}.k]
  json: '[[1000,10000,300,100000,300,9,3000,100000,3000,1000000],{"x y":0,"c":1,"a":2},[3,100,1000]]'
  upstream: true

- ryan: |-
    let v1 true = keys ({"10": (-6), a: 12, "__proto__": 7});
    let v1 v2: ?bool =
      let v3 = (null ? (v2)) as int;
      null ? (["a" for [v12, v13] in {}]);
    let v14 v15: number =
      let v16 = (1000) % 5 + 1;
      (sum ([v16, v16, v16, v16])) as float;
    let v23 "a" = [3, "__proto__"][1];
    let v23 v24: text =
      let v25 = sum (([12, 1000, 3]) + ([1000]) + ([1, (-4), (-9)]) + ([3, 1000, 2]));
      fmt (true);
    let v34 = {k: (all [(v39) >= (0.1) for v39 in ([v43 - v44 for [v43, v44] in zip [[3, 2], []]])])}.k;
    [ceil ((2.25) + (1e3) + (100) * (1e3)), (floor (2.25)) / 1, (replace ["2", "é"]) ((join ("😀")) (["😀", " pad ", ""]))]
  json: '[101003.0,2.0,"😀😀 pad 😀"]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (false) as int, z: 0, p: [("10") + ("2") + ("q\""), 1]};
    let v8 = if false then if true then ({"10": 7, host: v2}) + ({c: v2, "10": v2}) else {host: 1000, "2": v2} else ({c: v2}) + ({}) + ({b: (-6), "2": v2, c: 1});
    let {"p": [v19, ..], v20, ..} = {v20: sum ([v2, 7, v2]), z: 0, p: [[(join (v1)) ([]), v2][1], 1]};
    let v28 {a: _, ..} = values (v8);
    let v28 v29: {int} =
      let v30 = (1000) / 8 - 5;
      [v35 - v36 for [v35, v36] in enumerate (sort ([v30, v19]))];
    let v43 [] = (v19) / 4 * 4;
    let v43 [.., 1] = (v2) / 2 - 3;
    let v43 v44: [int] =
      let v45 = len ([v52 * v53 for v52 in ([0, 1, 1]) for v53 in ([v19, 0])]);
      (((-1)) - (v20) + (12) + (v2)) / 5 * 4;
    let v58 = values (v8);
    [(join (v1)) ([]), (all [if true then true else true for v67 in (v58)]) or ((v1) in (("$&") + ("😀"))) or not ([v2, true][1]), `<${"x\ny"}|${(fmt ("b")) + ({k: ("2")}.k) + (v1)}>`]
  json: '["",true,"<x\ny|\"b\"2102q\">"]'
  upstream: true

- ryan: |-
    let v1 = (((-9)) % 3 - 5) as float;
    let v8 = ([1000, ...[0, 12],]) + ([]);
    [[((v1) % 1000) as int for v15 in (if false then v8 else [(-4), 7, 1000]) if false], keys ({b: (0) if true, ...{b: (-5)}, "__proto__": 1}), ({k: (v1)}.k) % 5]
  json: '[[],["b","__proto__"],-0.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: max [0, ...[(-4), 1000, 3, (-8)]], z: 0, p: [{k: ("10")}.k, 1]};
    let v8 = [true, round (0.1)][1];
    let v15 0 = fmt (["$&", "", "10", "$&"]);
    let v15 1 = if true then v1 else v1;
    let v15 v16: int =
      let v17 = max [0, ...[]];
      `<${{host: v16}}|${(v1) + (v1) + (v1) + (v1)}>`;
    [[null ? ([]), null ? (["b", "$&", v1, v1])][1], ((len ("é")) / 2 - 4) as float, range [-1, 5]]
  json: '[["b","$&","10","10"],-3.0,[-1,0,1,2,3,4]]'
  upstream: true

- ryan: |-
    let v1 [] = (split ("2")) ("x\ny");
    let v1 [.., 1] = keys ({"10": (-5)});
    let v1 v2: [int] =
      let v3 = (false) as int;
      if (ends_with ("$&")) ("x\ny") then if false then ["", "web", "q\"", "x\ny"] else [] else [fmt (v16) for [v16, v17] in {}];
    let v20 true = (1000) in ([]);
    let v20 v21: ?bool =
      let v22 = (1000) % 1 + 4;
      all [v21 for v27 in ([v29 for v29 in ([]) if v21])];
    [({k: ({"x y": 3, b: 3})}.k) + ({"x y": 0, "__proto__": 1000, c: 2}) + ([1e-6, {}][1]), v1 (([100, 12, 2, 2]) + ([3, ...[0],]) + ([])), (null ? (if false then (-2) else 0)) % 4 + 5]
  json: '[{"x y":0,"b":3,"__proto__":1000,"c":2},[],5]'
  upstream: true

- ryan: |-
    let v1 = sum ([100, (-7), 0, (-4)]);
    let v6 = null ? ([(false) as int, ...[1],]);
    [(split (fmt (["x\ny"]))) ("2"), {k: (([v1, (-8), v1]) + ([7, v1]) + ([12, v1, v1, (-5)]) + (v6))}.k, ((-1.5)) % 5]
  json: '[["2"],[89,-8,89,7,89,12,89,89,-5,0,1],-1.5]'
  upstream: true

- ryan: |-
    let v1 = {(if (starts_with ("é")) ("a,b") then trim_end ("b") else (join ("😀")) (["😀", "a,b"])): (max [0, ...[1000, v4]]) for v4 in []};
    let v16 = sum ([v21 - v22 for [v21, v22] in enumerate ([100, 7, 1000, 12])]);
    let v23 = (`<${["__proto__"]}|${" pad "}>`) + ("a,b") + ("q\"") + ((replace ["😀", ""]) ("é"));
    let v32 true = if false then v23 else v23;
    let v32 v33: ?bool =
      let v34 = sum ([v16, v16]);
      if v33 then `<${[7, 7, 7]}|${"é"}>` else (join (`<${[v16, 2]}|${"10"}>`)) ([v23 for [v47, v48] in {}]);
    let v1: {int} = {k: ({})}.k;
    let v54: int = sum ([]);
    [((ends_with ("10")) (v23)) and not (false) or not (true), [{host: (v16) if true, ...v1, host: v54}, true][1], ((2.25) % 6) - ((3.0) * (1.0) * (1e3) * ((2.25) / 6))]
  json: '[false,true,-1122.75]'
  upstream: true

- ryan: |-
    let v1 "a" = [v4 for [v4, v5] in {}];
    let v1 v2: text =
      let v3 = ((-9)) / 8 + 1;
      sort (null ? (["10", "a", v2]));
    let v12 = {"x y": (7) if if true then false else false, ...{"10": 2}, a: sum ([v21 - v22 for [v21, v22] in enumerate ([7])])};
    let v23 "a" = [(-8), ...[0, 1, 1],];
    let v23 v24: text =
      let v25 = max [0, ...[1000]];
      ([v25, v25]) + ([]) + ([0, v25, 1]) + ([100]);
    let v32 [] = all [true for v35 in ([2])];
    let v32 [.., 1] = all [true for v37 in ([])];
    let v32 v33: [int] =
      let v34 = ((100) * (1000) * (100)) - ((0) % 3 + 3) + (100);
      ((false) as int) in ({k: (v33)}.k);
    let v51 "a" = [[2, 1, 1000], v12][1];
    let v51 v52: text =
      let v53 = ((2) * (3)) - (12);
      ([7, if true then v12 else v12][1]) + (null ? ({"x y": 0})) + (({"2": v53}) + ({c: (v53) if false, ...v12, b: v53}) + (v12) + ({a: v53})) + ([v12, {"x y": v53, c: (-2), "2": v53}][1]);
    let v74 = (100) > ((false) as int);
    [("$&") + ("x\ny") + (if false then "a" else lowercase ("web")), null ? ([[v91 - v92 for [v91, v92] in enumerate ([])], (v12) + (v12)][1]), trim_start (null ? (("$&") + ("x\ny") + (" pad ") + ("😀")))]
  json: '["$&x\nyweb",{"10":2,"a":-7},"$&x\ny pad 😀"]'
  upstream: true

- ryan: |-
    let v1 0 = {k: ({})}.k;
    let v1 1 = {("b"): (100) for v6 in [100, 1]};
    let v1 v2: int =
      let v3 = max [0, ...sort ([v2, 3, v2])];
      [[["😀", "$&", "$&", "web"], ({c: v2, "10": 0}) + ({a: 0, c: v2})][1], {host: (v2) if if false then false else true, ...{("x\ny"): (v2) for v22 in [v2, v3]}, host: (-6)}][1];
    let v24 = all [true for v27 in ([v29 - v30 for [v29, v30] in zip [[], [(-5), 12, 12, 2]]])];
    let v33 true = (0.1) % 4;
    let v33 v34: ?bool =
      let v35 = len ([["a,b", "é", "__proto__"], "x\ny"][1]);
      floor (3.0);
    [(null ? ("q\"")) + (fmt ([1])) + (trim ("é")), sort ({k: (["$&", "q\"", " pad ", "q\""])}.k), [{"__proto__": ({k: (3)}.k) if v24, ...v1 (1000), "10": max [0, ...[]]}, []][1]]
  json: '["q\"[1]é",[" pad ","$&","q\"","q\""],[]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (len ([3, 1000, 3])) % 4 * 3, z: 0, p: [(3) / 7 + 4, 1]};
    let v10 v11: number =
      let v12 = ((v2) * (v2) + (v2)) / 4 * 4;
      (join ("b")) (null ? (["b", "$&", "q\"", "x\ny"]));
    let v21 "a" = values ({});
    let v21 v22: text =
      let v23 = (null ? (true)) as int;
      sort ([v32 - v33 for [v32, v33] in zip [sort ([]), [v36 * v37 for v36 in ([v1, v2, v1, v1]) for v37 in ([])]]]);
    let v38 {a: _, ..} = v21 ("a,b");
    let v38 v39: {int} =
      let v40 = {k: (sum ([]))}.k;
      sort ([v49 - v50 for [v49, v50] in enumerate ([])]);
    let v51 v52: [text | int] =
      let v53 = (false) as int;
      (replace [("__proto__") + ("q\"") + ("😀") + ("é"), "web"]) ("é");
    [{("😀"): ([{b: (v60) if true, ...{host: v60}, host: 7}, 2][1]) for v60 in {k: ([v2, 12])}.k}, null ? (null ? (["10", ""])), {"x y": ((-6)) if false, ...{a: v2}, "2": len ("é")}]
  json: '[{"😀":2},["10",""],{"a":3,"2":2}]'
  upstream: true

- ryan: |-
    let v1: [int] = values (({c: 1000, a: 7}) + ({a: 2, "10": (-4)}) + ({"10": (0) if false, ...{host: 7, c: 0, b: 100}, host: 100}));
    let {"p": [v10, ..], v11, ..} = {v11: max [0, ...if false then [100, 0] else [1, 1]], z: 0, p: [(join ((join ("$&")) (["a", "é", "b"]))) (["2", "a,b", ""]), 1]};
    let v21 [] = ([v11, v11, 0, v11]) + ([v11, v11, v11, v11]) + (v1);
    let v21 [.., 1] = [3 for v26 in (v1) if false];
    let v21 v22: [int] =
      let v23 = {k: (100)}.k;
      [v30 * v31 for v30 in (v1) for v31 in (v1)];
    let v32 v33: number =
      let v34 = ((v33) % 1000) as int;
      len (null ? ({c: v11}));
    let v41 = (join (trim_start ("b"))) (["b", v10]);
    [if (true) and (true) or (false) and (true) then 1.0 else if true then 1e-6 else 0.5, {k: (v32 (2.25))}.k, (1) in (v1)]
  json: '[1.0,1,false]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = null ? (0.1);
    let v1 v2: {int} =
      let v3 = (100) * ((-6)) + ((-8));
      floor ((1e-6) / 7);
    let v12 "a" = lowercase ("q\"");
    let v12 v13: text =
      let v14 = ((1e3) % 1000) as int;
      if false then `<${{"x y": v14}}|${v13}>` else v13;
    let v23 "a" = {("q\""): (v26) for v26 in [1000, 1000, 1000]};
    let v23 v24: text =
      let v25 = max [0, ...[(-2)]];
      ({host: ((-8)) if (0) in ([v25, v25, 0]), ...{}, "__proto__": (2) + (v25) + (v25)}) + ({"__proto__": (1000) if false, ...{(v24): (1000) for v40 in [v25, v25, v25]}, a: ((3.0) % 1000) as int}) + ({"__proto__": (3) if true, ...{"10": 3, "x y": v25}, b: v25}) + ({"__proto__": (2) if true, ...{"x y": 7}, "2": v25});
    [if ((-3)) < (3.0) then null ? (ceil (1e-6)) else 1.0, [all [false for v58 in ([7, 12])], if true then false else true][1], null ? (sort ([" pad ", "10", "$&", "x\ny"]))]
  json: '[1.0,false,[" pad ","$&","10","x\ny"]]'
  upstream: true

- ryan: |-
    let v1 = sort ((split ("é")) ("2"));
    let {"p": [v8, ..], v9, ..} = {v9: len ([v13 * v14 for v13 in ([1000]) for v14 in ([v13, v13, v13, 3])]), z: 0, p: [{k: (3)}.k, 1]};
    let v9: [text | int] = (split ((join ("web")) (v1))) (`<${3.0}|${"😀"}>`);
    let v26 = (((0.1) / 7) % 1000) as int;
    let v33 = [v36 - v37 for [v36, v37] in enumerate (range [0, 5])];
    let {"p": [v40, ..], v41, ..} = {v41: sum (v33), z: 0, p: [{((join ("😀")) (["é", "__proto__"])): ((true) as int) for v45 in v33}, 1]};
    [[v51 * v52 for v51 in (v33) for v52 in (v33)], null ? (((3.0) / 8) / 1), values (({}) + ({}) + ({host: 100, b: 1, c: 12}))]
  json: '[[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],0.375,[100,1,12]]'
  upstream: true

- ryan: |-
    let v1 0 = (split (" pad ")) ("a,b");
    let v1 1 = [7, [" pad ", "é", "q\""]][1];
    let v1 v2: int =
      let v3 = (max [0, ...[(-3), v2]]) / 7 * 4;
      (split (("x\ny") + ("q\"") + ("10"))) (("$&") + ("é") + (lowercase ("2")));
    let v20 0 = sum ([1000]);
    let v20 1 = max [0, ...[12, (-6), 1000, 0]];
    let v20 v21: int =
      let v22 = {k: ((v21) * (v21) * (v21))}.k;
      len ([v21 for v33 in ([v21, 3, v22]) if true]);
    let v35 v36: number =
      let v37 = ((v36) % 1000) as int;
      ("2") in ({({k: ("web")}.k): (v42) for v42 in sort ([1, 2, v37])});
    let v48 = (null ? (0.5)) % 3;
    let v48 = (split ("😀")) (fmt (false));
    [[[{c: 3}, [100, 1000]][1], ({b: 2}) + ({})][1], sort ([(-7), 0]), (v20 (0)) - (v20 ((false) as int))]
  json: '[{"b":2},[-7,0],0]'
  upstream: true

- ryan: |-
    let v1: int = if true then null ? ((-4)) else {k: (0)}.k;
    let v10: text = uppercase (if (" pad ") in (" pad ") then if true then "" else "a,b" else "b");
    [null ? ((0.5) - (floor (0.5))), sort (null ? (["2", "web", v10, ""])), if all [false for v33 in ([])] then v1 else ((-6)) % 2 - 4]
  json: '[0.5,["","","2","web"],-4]'
  upstream: true

- ryan: |-
    let v1 = ("é") + ((replace ["", "__proto__"]) ("😀"));
    let v8 v9: [text | int] =
      let v10 = (if true then true else false) as int;
      (starts_with ((replace [v1, trim ("")]) (("a") + (v1) + ("__proto__") + (v1)))) (trim_end (v1));
    let v25 v26: number =
      let v27 = if false then 12 else ((-7)) / 9 + 5;
      (split (null ? (v1))) ((join ("a,b")) ([" pad "]));
    let v38 0 = if false then 1e-6 else 1e-6;
    let v38 1 = [2, 2.25][1];
    let v38 v39: int =
      let v40 = (max [0, ...[]]) + (if false then 7 else v39);
      null ? ((ceil (1e3)) / 8);
    [sort ([100, 2, 1000]), {host: (7) if true, ...[{}, {"2": 3, "x y": 7, host: 0}][1], host: ((0.1) % 1000) as int}, (((split (v1)) (v1)) != ([v1 for [v71, v72] in {"10": 1, "2": 1000, c: 0}])) or (true) and ((starts_with (v1)) (v1))]
  json: '[[2,100,1000],{"host":0,"2":3,"x y":7},true]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = len ([v6 * v7 for v6 in ([1, 100, 2]) for v7 in ([v6, v6, 12, v6])]);
      ({"10": v3, b: v3}) + (["$&", {}][1]) + (({host: 0}) + ({"2": v3, c: 1, b: v3}) + ({a: v3, c: v3}));
    let v14 true = [v17 * v18 for v17 in ([(-5)]) for v18 in ([v17])];
    let v14 v15: ?bool =
      let v16 = sum (null ? ([]));
      range [-2, 0];
    let v25 v26: [text | int] =
      let v27 = (false) as int;
      sum ([v32 * v33 for v32 in ([(-9), v27, v27, v27]) for v33 in ([v27, v27])]);
    let v34 v35: number =
      let v36 = len ([v39 - v40 for [v39, v40] in zip [[100, 2], [12, 7]]]);
      (join ({k: ("x\ny")}.k)) ({k: ([v47 for [v47, v48] in {a: v36, "2": 1000}])}.k);
    let v49: ?bool = (max [0, ...[1, 2]]) in ([100]);
    [[v56 * v57 for v56 in ([v58 * v59 for v58 in ([1, 3, 3]) for v59 in ([3, v58, v58])]) for v57 in ([])], null ? ("x\ny"), v34 (if false then 0.5 else 2.25)]
  json: '[[],"x\ny","ax\ny2"]'
  upstream: true

- ryan: |-
    let v1 = null ? (null ? ([]));
    let v8 [] = ((-4)) in ([0, 12]);
    let v8 [.., 1] = (ends_with ("x\ny")) ("");
    let v8 v9: [int] =
      let v10 = [{}, 2][1];
      (v10) == ((-6));
    let v19 v20: [text | int] =
      let v21 = [(((-1.5)) % 1000) as int, (-6)][1];
      [(join (v26)) (v20) for [v26, v27] in ({c: v21, a: v21, b: v21}) + ({("😀"): (v32) for v32 in []}) + ({"10": v21, "__proto__": v21, b: 7}) + (({"10": 100}) + ({}) + ({"2": v21}) + ({c: v21, "__proto__": 3, host: v21}))];
    let v36 v37: number =
      let v38 = len ({k: ("__proto__")}.k);
      keys (({"x y": 2}) + ({"x y": v38, b: v38}));
    let v47 v48: [text | int] =
      let v49 = (len ("a,b")) % 4 * 2;
      if (true) or not (true) or (false) then 0.1 else 1e3;
    [({k: (false)}.k) as int, v47 (v1), {k: ([v66 * v67 for v66 in ([3, (-6), 3]) for v67 in ([])])}.k]
  json: '[0,0.1,[]]'
  upstream: true

- ryan: |-
    let v1 = ((["10", 1e3][1]) % 1000) as int;
    let v8 v9: number =
      let v10 = {k: (len ([]))}.k;
      {(`<${"q\""}|${"q\""}>`): (0) for v15 in [7]};
    let v1: [text | int] = [trim_end (v22) for [v22, v23] in v8 (3.0)];
    let v28 [] = [v31 * v32 for v31 in ([0, 0, 1, (-7)]) for v32 in ([v31, 3, (-2)])];
    let v28 [.., 1] = [false, [(-3), (-4)]][1];
    let v28 v29: [int] =
      let v30 = ((0.5) % 1000) as int;
      [v37 - v38 for [v37, v38] in enumerate ([v30, v30])];
    let v43 = {c: (len ([0])) if ("__proto__") == (" pad "), ...({"2": 0}) + (v8 (1e-6)) + ({}), a: 7};
    [("a,b") + ("web"), (null ? ((7) / 1 + 3)) as float, if false then true else (ends_with ("")) ("")]
  json: '["a,bweb",10.0,true]'
  upstream: true

- ryan: |-
    let v1 "a" = ["x\ny", {"10": 0, "x y": 1000, host: 0}][1];
    let v1 v2: text =
      let v3 = (sum ([7, 0, 7, 1000])) / 1 * 3;
      [{}, {b: ([v2, 0][1]) if (v3) in ([(-1)]), ...{"__proto__": v3, c: v3, a: v3}, "10": 7}][1];
    let v18 v19: number =
      let v20 = ((v19) % 1000) as int;
      ((0) as float) - ((0) as float);
    let {"p": [v29, ..], v30, ..} = {v30: len ([3, 1000]), z: 0, p: [null ? ({b: 3}), 1]};
    [`<${{k: ([])}.k}|${(join ({k: ("a,b")}.k)) (null ? (["$&", "x\ny", "$&"]))}>`, [false, [v30, v30, v30]][1], ceil (v18 ((-1.5)))]
  json: '["<[]|$&a,bx\nya,b$&>",[2,2,2],0.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: len ({("$&"): ((-1)) for v6 in [1]}), z: 0, p: [{k: ([12, 1000, 3, 100])}.k, 1]};
    let v10 [] = {"10": (v2) if false, ...{c: 100}, host: v2};
    let v10 [.., 1] = ({host: v2}) + ({});
    let v10 v11: [int] =
      let v12 = (max [0, ...v11]) - (max [0, ...[v2, v2]]);
      if (ends_with (null ? ("2"))) (("q\"") + ("😀")) then {"2": v12, c: v12, "x y": v12} else {("2"): (v31) for v31 in v11};
    let v33 v34: [text | int] =
      let v35 = len ((v1) + ([1000, 12]));
      (0.5) % 2;
    let v42 [] = {k: ([])}.k;
    let v42 [.., 1] = values ({"__proto__": v2, a: v2});
    let v42 v43: [int] =
      let v44 = max [0, ...[(-7), ...v1,]];
      [{k: (2)}.k, ...[v57 - v58 for [v57, v58] in enumerate (v1)],];
    let {"p": [v63, ..], v64, ..} = {v64: (((-1.5)) % 1000) as int, z: 0, p: [(sum ([3, v2, (-3)])) in (v42 (v1)), 1]};
    let v74 true = {"x y": (7) if true, ...{}, "x y": v2};
    let v74 v75: ?bool =
      let v76 = (((3.0) + (v64) - (1e-6)) % 1000) as int;
      v10 ([v85 * v86 for v85 in (v1) for v86 in ({k: (v1)}.k)]);
    [sum (v1), (replace ["a,b", "2"]) (`<${"web"}|${""}>`), sort (values ({host: v2, "x y": v2, "10": 1000}))]
  json: '[1115,"<web|>",[1,1,1000]]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = (2) * ((0) + (0) * (12));
      (`<${null ? ("a")}|${"b"}>`) + (" pad ") + ((join ("10")) (["2", "b", " pad "]));
    let v16 v17: number =
      let v18 = ((floor ((-1.5))) % 1000) as int;
      (split ([["10" for [v27, v28] in {}], ("x\ny") + ("b") + ("b")][1])) (uppercase ("é"));
    let v33 0 = [v36 - v37 for [v36, v37] in enumerate ([(-4), 7])];
    let v33 1 = [v38 * v39 for v38 in ([(-1)]) for v39 in ([100, 12, v38, v38])];
    let v33 v34: int =
      let v35 = ((v34) + (v34) + (v34) + (3)) - (v34);
      range [-1, 0];
    let v46 v47: number =
      let v48 = {k: (3)}.k;
      v16 ((v48) as float);
    let v55 0 = round (0.1);
    let v55 1 = (1000) as float;
    let v55 v56: int =
      let v57 = (len ("q\"")) * (v56);
      ceil (1e3);
    [sum (range [0, 2]), v55 (len ([1, 7, 0, 12])), [(1) / 7 - 4 for v76 in ([v80 * v81 for v80 in ([1, (-8), 3, 1000]) for v81 in ([v82 - v83 for [v82, v83] in enumerate ([7])])]) if null ? (true)]]
  json: '[1,1000.0,[-4,-4,-4,-4]]'
  upstream: true

- ryan: |-
    let v1: text = `<${false}|${"a"}>`;
    let v1 = ceil ((2) as float);
    let v13 v14: [text | int] =
      let v15 = [sort ([" pad ", "q\"", "web", "a,b"]), (-6)][1];
      null ? ({a: (12) if false, ...{c: 100, "__proto__": 1000, "x y": 1}, host: (v15) + (1000) - ((-5)) + ((-7))});
    let v26 true = ((1.0) % 1000) as int;
    let v26 v27: ?bool =
      let v28 = (true) as int;
      max [0, ...null ? (values ({c: 7, b: (-5), "__proto__": v28}))];
    let v39 v40: [text | int] =
      let v41 = null ? ((true) as int);
      (v1) + (v26 (false));
    let v50 v51: [text | int] =
      let v52 = ((false) as int) - (len ("")) * (1000);
      ["a,b" for [v59, v60] in null ? ({"x y": v52, "2": v52, host: 1000})];
    [({host: (7) if true, ...{host: 3}, "x y": 1}) + (null ? ({})) + ({"__proto__": (1) if (" pad ") in ("x\ny"), ...({"x y": (-7)}) + ({"10": 7, host: 2, "__proto__": 12}), "10": 100}) + ({}), trim (fmt (true)), ([v81 * v82 for v81 in ([v83 * v84 for v83 in ([1, 0]) for v84 in ([3])]) for v82 in ([v81])]) + ([(-7), 100, 2]) + ([]) + (null ? ([3]))]
  json: '[{"host":2,"x y":-7,"10":100,"__proto__":12},"true",[9,0,-7,100,2,3]]'
  upstream: true

- ryan: |-
    let v1 = {"__proto__": ({k: (7)}.k) if true, ...{a: 0, b: 3}, b: ((2.25) % 1000) as int};
    let v10 v11: [text | int] =
      let v12 = (((-1.5)) % 1000) as int;
      max [0, ...[v17 for v17 in ([12, v12, v12, v12]) if false]];
    let v1: text = ("a,b") + (null ? ("a")) + (if true then "a,b" else "2") + ("q\"");
    [(values ({"2": 3, a: 12})) + (null ? ([])) + ([100, ...[(-6), 3, 2],]), all [true for v36 in ([2])], ((starts_with ("web")) (v1)) as int]
  json: '[[3,12,100,-6,3,2],true,0]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = len ({});
      (null ? (100)) as float;
    let v10 = [true, [v15 for [v15, v16] in {host: 7, b: (-1), "10": 2}]][1];
    let {"p": [v17, ..], v18, ..} = {v18: max [0, ...[12, 1000]], z: 0, p: [(replace ["$&", "web"]) (fmt (v10)), 1]};
    let v18 = (true) and not (true) and (false) and not (true);
    let v31 = [v34 * v35 for v34 in (([]) + ([(-2), [2]][1])) for v35 in (sort ([v34, v34, v34, (-2)]))];
    [trim_end (`<${(-8)}|${v17}>`), [v46 * v47 for v46 in (([1 for v50 in (v31) if v18]) + (null ? ([]))) for v47 in (v31)], {(v17): (sum (v31)) for v54 in [v58 - v59 for [v58, v59] in enumerate (v31)]}]
  json: '["<-8|[\"host\", \"b\", \"10\"]>",[],{"[\"host\", \"b\", \"10\"]":8}]'
  upstream: true

- ryan: |-
    let v1: [int] = [v4 - v5 for [v4, v5] in enumerate (values ({"__proto__": (-6), a: 0, c: 12}))];
    let v10 = keys ({("$&"): (v15) for v15 in [2.25, v1][1]});
    [if true then if true then (-8) else (-3) else max [0, ...v1], all [false for v25 in (null ? ([v29 - v30 for [v29, v30] in enumerate (v1)]))], ({k: (max [0, ...v1])}.k) >= ([(1000) < (100), [{"x y": 2, "10": 1}, 1e3][1]][1])]
  json: '[-8,false,false]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (false) as int, z: 0, p: [(0) as float, 1]};
    let v8 0 = trim ("__proto__");
    let v8 1 = (replace ["10", "😀"]) ("2");
    let v8 v9: int =
      let v10 = sum (([]) + ([0, v9]) + ([12, v9]));
      (fmt ([0, 12, 0, v9])) + ((join ("b")) ([]));
    let v25: int = null ? ((2) + ((-2)));
    let {"p": [v32, ..], v33, ..} = {v33: len ({"x y": (v2) if false, ...{"__proto__": v2, "2": v2, host: (-8)}, b: 100}), z: 0, p: [null ? (("") + ("😀") + ("😀")), 1]};
    let v43 true = trim_start ("$&");
    let v43 v44: ?bool =
      let v45 = [[], sum ([v33, 1, v2, v2])][1];
      [{host: v45}, "😀"][1];
    let v54 true = v43 (false);
    let v54 v55: ?bool =
      let v56 = null ? (1);
      (v43 ([v1, v55][1])) + (fmt ((replace [v32, ""]) (v32))) + (v32);
    [max [0, ...[12, v2]], (join ("b")) ({k: ([v32])}.k), if (true) or not (true) and not (false) and (true) then {a: 7, "2": (-7)} else if false then {} else {"__proto__": v2}]
  json: '[12,"😀😀",{"a":7,"2":-7}]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = len ([v6 - v7 for [v6, v7] in zip [[7, 100, 0, (-4)], [(-1), 1000, 3, 3]]]);
      [["__proto__", []][1], [v12 for [v12, v13] in {"__proto__": 3, host: v3}]][1];
    let v14 = range [0, 4];
    [("$&") != (`<${[]}|${"x\ny"}>`), (sum (v14)) in (sort ([1000, ...v14,])), {k: ({"10": 2, a: 0, b: 2})}.k]
  json: '[true,false,{"10":2,"a":0,"b":2}]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (max [0, ...[2, 0]]) / 6 + 1, z: 0, p: [{k: ({k: ([2, 12, 1000])}.k)}.k, 1]};
    let v12: text = if all [true for v17 in (v1)] then "web" else if ["b", false][1] then "2" else (replace ["10", "2"]) ("x\ny");
    let v25 "a" = [[v2], {}][1];
    let v25 v26: text =
      let v27 = ((null ? (1e3)) % 1000) as int;
      if false then ({}) + ({host: 1, "__proto__": v2, "2": v2}) + ({"10": v27, a: 3}) + ({"2": v27, "10": v2}) else {c: 12};
    let v38 {a: _, ..} = (0.1) - (v2);
    let v38 v39: {int} =
      let v40 = (len ("__proto__")) % 2 + 1;
      (((null ? (1.0)) % 1000) as int) as float;
    let v53 = v38 (if true then {"x y": v2} else {"2": v2, host: v2, b: (-7)});
    let v60 [] = [v63 * v64 for v63 in ([100, (-6)]) for v64 in ([v63, v63, v2])];
    let v60 [.., 1] = [v65 - v66 for [v65, v66] in enumerate (v1)];
    let v60 v61: [int] =
      let v62 = max [0, ...if true then v1 else v61];
      [max [0, ...v61], ...[v2],];
    [(v25 ("a,b")) + ({a: 2}) + (if true then {"x y": v2, a: v2} else {}) + (({"x y": v2, c: v2}) + ({"10": v2, "x y": v2})), all [[v53, (1000) in (v1)][1] for v83 in (null ? (v60 (v1)))], ((sum ([])) / 6 - 4) as float]
  json: '[{"c":1,"a":1,"x y":1,"10":1},true,-4.0]'
  upstream: true

- ryan: |-
    let v1 = [[v4, v4][1] for [v4, v5] in null ? ({})];
    let v10 [] = ["$&" for [v13, v14] in {a: 3, "2": (-8)}];
    let v10 [.., 1] = null ? (["a", "web"]);
    let v10 v11: [int] =
      let v12 = null ? ((2) % 6 + 4);
      sort ([`<${false}|${"a"}>` for [v23, v24] in ({"10": v12, host: v12}) + ({}) + ({host: v12})]);
    [(split (`<${{c: (1) if false, ...{"x y": 100, "10": 1, "2": 0}, "x y": (-7)}}|${trim_end ("")}>`)) (" pad "), ({k: (false)}.k) or not (false) or not ((" pad ") in (v1)), (true) or not (true) and not (if true then true else false)]
  json: '[[" pad "],true,true]'
  upstream: true

- ryan: |-
    let v1 "a" = (true) as int;
    let v1 v2: text =
      let v3 = ((if true then 2.25 else 0.5) % 1000) as int;
      len ([["😀", "a,b", "x\ny"], {c: v3}][1]);
    let v14: int = sum ([12, 2, 3, 1000]);
    [[((2.25) % 1000) as int, ...range [-2, 6],], v1 (`<${{c: v14, "x y": v14, "__proto__": v14}}|${"a"}>`), {k: ((starts_with ("__proto__")) ("10"))}.k]
  json: '[[2,-2,-1,0,1,2,3,4,5],1,false]'
  upstream: true

- ryan: |-
    let v1 "a" = sort (["2", "q\"", " pad "]);
    let v1 v2: text =
      let v3 = len (v2);
      [if false then v2 else v8 for [v8, v9] in {host: 0}];
    let v12 true = ({}) == ({});
    let v12 v13: ?bool =
      let v14 = if (ends_with (" pad ")) ("é") then 7 else (12) - (7) + (3);
      ("a") == ("😀");
    let v25 {a: _, ..} = (2) in ([(-8), 2]);
    let v25 v26: {int} =
      let v27 = ((1e-6) % 1000) as int;
      ((join ("é")) ([])) in (sort ([]));
    [lowercase ((replace [(join ("a,b")) ([]), null ? ("$&")]) ([(-1), "$&"][1])), fmt (sort ([3, 7, (-4)])), len ({host: ((2) * (1000)) if true, ...({a: 0}) + ({"10": 3, a: 7, host: 12}) + ({}), c: (-6)})]
  json: '["$&$$&&$&","[-4, 3, 7]",4]'
  upstream: true

- ryan: |-
    let v1 = null ? (if ("") in ([]) then {"x y": (-5), a: 1} else {});
    let v10 "a" = if false then [12] else [0, 2, 7];
    let v10 v11: text =
      let v12 = ({k: (1)}.k) % 9 + 4;
      sort ([v12, 12, 3]);
    let {"p": [v21, ..], v22, ..} = {v22: (true) as int, z: 0, p: [{k: ([v28 for [v28, v29] in {"x y": 1000, b: 2}])}.k, 1]};
    [[[100, 7, v22], 1e3][1], max [0, ...[]], `<${keys (v1)}|${(join (null ? (" pad "))) (keys ({a: (-5), host: v22}))}>`]
  json: '[1000.0,0,"<[]|a pad host>"]'
  upstream: true

- ryan: |-
    let v1: [int] = sort ([1000, 100, 1, 12]);
    let v6 = (if false then "b" else "😀") in ([" pad ", "a,b", "é"]);
    [round ((1e3) + (1e-6) - (100) - (2.25)), ((2.25) + (1e3) - (1e3) + ((3) * (0) - (100))) * (if ("a,b") in ({}) then sum (v1) else (-4)), (null ? (1000)) in ([1])]
  json: '[898.0,391.0,false]'
  upstream: true

- ryan: |-
    let v1 [] = [[3, (-1), 0, 2], [7, 100, (-4), 1000]][1];
    let v1 [.., 1] = values ({"x y": 2, "__proto__": 3});
    let v1 v2: [int] =
      let v3 = (7) * (((1.0) % 1000) as int) * (((-8)) % 3 * 5) + (len ("x\ny"));
      [v16 for v16 in (range [0, 2]) if (v16) in (v2)];
    let v22 0 = (ends_with ("web")) (" pad ");
    let v22 1 = all [true for v27 in ([])];
    let v22 v23: int =
      let v24 = ((v23) == (v23)) as int;
      [3.0, (1) > (1.0)][1];
    let v37 = `<${sort (keys ({b: 1, "2": (-9)}))}|${fmt ([(-4), 2, 1000, (-7)])}>`;
    let v48 {a: _, ..} = `<${true}|${v37}>`;
    let v48 v49: {int} =
      let v50 = ((ceil (2.25)) % 1000) as int;
      fmt (({"10": 100, "2": v50}) + (v49) + ({}));
    [{(if true then v37 else v37): (7) for v61 in []}, ((((-4)) as float) % 1000) as int, (starts_with (" pad ")) ({k: ((replace [v37, v37]) ("2"))}.k)]
  json: '[{},-4,false]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: {k: (1)}.k, z: 0, p: [if all [true for v8 in ([2, (-8), 1000, 2])] then ({b: 0, c: 12, "10": 12}) + ({}) + ({"2": (-4)}) + ({b: (-1), "10": 0}) else ({}) + ({c: 0}) + ({}) + ({b: 0, "10": 3}), 1]};
    let {"p": [v14, ..], v15, ..} = {v15: (v2) - ((true) as int) - (v2) - ((false) as int), z: 0, p: [all [true for v23 in ([12])], 1]};
    let v2 = (v2) / 8 - 1;
    let v15 = len (null ? ("x\ny"));
    [(split ("")) (("é") + (" pad ") + (uppercase ("q\""))), ((2.25) * ((1e3) / 7)) % 2, ((len (v1)) / 5 + 3) >= (max [0, ...[1000, v2]])]
  json: '[["","é"," ","p","a","d"," ","Q","\"",""],1.4285714285714448,false]'
  upstream: true

- ryan: |-
    let v1 0 = (replace ["é", " pad "]) ("b");
    let v1 1 = ("b") + ("b") + ("q\"") + ("2");
    let v1 v2: int =
      let v3 = (true) as int;
      trim_end (if true then "web" else "😀");
    let v14: [text | int] = [[(-9) for v19 in ([2, 2, 12, (-8)]) if true], if null ? (true) then ["q\"", "web", "", "$&"] else ["x\ny", "q\"", "web"]][1];
    let v25 = (replace [trim_start ("x\ny"), ""]) ("2");
    let v25 = sort ([(-7)]);
    let v37 = all [(v40) in (v25) for v40 in (v25)];
    let v44 = (([]) + (v25) + ([]) + (v25)) + ((v25) + ([1000, 7]) + ([])) + ([(-6), 3, 1]) + (v25);
    [sum (v25), all [[v55, {k: (true)}.k][1] for v55 in (if (0) <= ((-1.5)) then [12, (-1), (-8)] else [v65 * v66 for v65 in (v25) for v66 in ([])])], {k: (keys ({}))}.k]
  json: '[-7,true,[]]'
  upstream: true

- ryan: |-
    let v1 = if (ends_with ("q\"")) ("😀") then null ? (0.5) else [(1.0) / 7, 1e-6][1];
    let v14 = keys ({a: 100, "x y": (-7), host: 12});
    let v19 = [max [0, ...sort ([1])], ...if all [false for v30 in ([0, 0, 1000])] then [1000, 1] else ([]) + ([]) + ([1000, 7, 1000, 1]) + ([1, 12, 2, 7]),];
    let v34 true = (split ("a,b")) ("b");
    let v34 v35: ?bool =
      let v36 = ((v35) or not (v35) or (v35)) as int;
      sort (v14);
    [`<${(((1.0) % 1000) as int) % 2 * 1}|${("b") + ("b") + ("2")}>`, (" pad ") in (v14), all [false for v55 in ([100])]]
  json: '["<1|bb2>",false,false]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = `<${{a: 1000, c: (-8), "2": (-4)}}|${"a"}>`;
    let v1 v2: {int} =
      let v3 = if (ends_with ("$&")) ("web") then (false) as int else 2;
      trim ("web");
    let v14 v15: number =
      let v16 = (all [false for v19 in ([3, 1000])]) as int;
      fmt ((1.0) % 5);
    let v25 v26: number =
      let v27 = ((ends_with ("__proto__")) ("a")) as int;
      v1 ({("x\ny"): (v34) for v34 in [1, 1000, v27, v27]});
    let v36 = {("b"): (1) for v39 in [{("b"): (3) for v43 in [1000, 100]}, []][1]};
    [v25 ((1000) as float), lowercase ([range [-1, 6], "web"][1]), [lowercase ((replace ["😀", "__proto__"]) ("é")), ((3.0) % 1000) as int][1]]
  json: '["web","web",3]'
  upstream: true

- ryan: |-
    let v1 "a" = {k: ("__proto__")}.k;
    let v1 v2: text =
      let v3 = [ceil ((-1.5)), ((0.5) % 1000) as int][1];
      [null ? (values ({})), (replace [v2, v2]) (v2)][1];
    let {"p": [v20, ..], v21, ..} = {v21: len ([3, 2, 2]), z: 0, p: [[(2) + (v25) - (3) - (1) for v25 in (range [-2, 4]) if ((-1)) >= (v25)], 1]};
    [{(""): (max [0, ...[v33, v33, v33]]) for v33 in [v21, ...[],]}, (3) > ((-1.5)), {k: ((-8))}.k]
  json: '[{"":3},true,-8]'
  upstream: true

- ryan: |-
    let v1 = ((false) as int) as float;
    let v8 "a" = null ? ([7, 1000, 12, 1000]);
    let v8 v9: text =
      let v10 = ([{}, 3][1]) * ((false) as int) + (7);
      ([v10, v10]) + ([v21 - v22 for [v21, v22] in enumerate ([])]);
    let v23 v24: [text | int] =
      let v25 = null ? ((((-1.5)) % 1000) as int);
      uppercase (trim_end ("a,b"));
    let v34 true = if false then {"10": 7, b: 12, "__proto__": 100} else {"x y": 0, "__proto__": 2};
    let v34 v35: ?bool =
      let v36 = ((((-1.5)) / 9) % 1000) as int;
      if (["a,b"]) != (keys ({})) then {host: (100) if true, ...{c: v36}, c: 7} else ({"2": v36}) + ({}) + ({"x y": v36, "__proto__": (-2), "10": v36}) + ({host: v36, b: v36});
    let v53 "a" = v34 (true);
    let v53 v54: text =
      let v55 = (sum ([100, 3, 12, 2])) % 3 * 2;
      ({"2": (v55) if true, ...{"x y": 100, a: v55}, "x y": v55}) + ({"2": (v55) if true, ...{k: ({"10": v55})}.k, "x y": sum ([7, 3])});
    [ceil ((v1) / 7), [v76 * v77 for v76 in (values ({"10": 12})) for v77 in ([(1e-6) % 7, ["😀", []][1]][1])], v23 ((split ("")) ("q\""))]
  json: '[0.0,[],"A,B"]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = [{"__proto__": (0) if false, ...{"10": 100, c: 0, "x y": 3}, "x y": (-5)}, ((v2) % 1000) as int][1];
      null ? ([false, 100][1]);
    let v14 = len (([3, (-5), 7]) + ([]) + ([2, 3, 2, 3]));
    [(join ("q\"")) ((split ("a,b")) ("web")), (len ("x\ny")) % 5 + 1, if (false) or (false) and not (false) then (join ("é")) ([]) else "$&"]
  json: '["web",4,"$&"]'
  upstream: true

- ryan: |-
    let v1: text = fmt ({"10": (-2), "2": 12, c: (-6)});
    let {"p": [v6, ..], v7, ..} = {v7: ((-2)) / 5 + 4, z: 0, p: [{k: ([(-6)])}.k, 1]};
    let v13 true = ((-1.5)) / 1;
    let v13 v14: ?bool =
      let v15 = ((((-1.5)) / 1) % 1000) as int;
      {k: ((v7) as float)}.k;
    [{"10": (sum (if false then [1000, v7, v7, 3] else [(-6), v7, v7, 2])) if all [true for v32 in ([])], ...{"2": ((-7)) if false, ...{a: v7, "x y": v7}, "2": v7}, b: 1}, {(v1): ([{}, len ({"x y": v36, a: v36, "__proto__": v36})][1]) for v36 in [v42 * v43 for v42 in (v6) for v43 in ([v7, v7, 100])]}, ([{("a,b"): (v7) for v48 in [0]}, {"__proto__": v7, c: 0, "x y": v7}][1]) == ({k: ({b: v7, "10": (-3)})}.k)]
  json: '[{"10":4,"a":4,"x y":4,"2":4,"b":1},{"{10: -2, 2: 12, c: -6}":3},false]'
  upstream: true

- ryan: |-
    let v1 v2: [text | int] =
      let v3 = (({k: (1e-6)}.k) % 1000) as int;
      values (({k: ({b: v3, a: v3, "2": 100})}.k) + ({}) + ({"2": v3, "10": (-9), "__proto__": 2}) + (({"10": 7, host: 1000, a: v3}) + ({"x y": 0, "10": (-3), c: v3}) + ({a: v3, "__proto__": 0})));
    let v16 v17: [text | int] =
      let v18 = (0) / 1 - 4;
      uppercase (" pad ");
    [{a: (len ("$&")) if true, ...{k: ({"2": 1000})}.k, "2": ((-7)) / 6 + 5}, null ? (null ? ([])), (0.1) / 6]
  json: '[{"a":2,"2":4},[],0.016666666666666666]'
  upstream: true

- ryan: |-
    let v1 0 = max [0, ...[]];
    let v1 1 = (true) as int;
    let v1 v2: int =
      let v3 = (({k: (2.25)}.k) % 1000) as int;
      (true) as int;
    let v14: number = ((-1)) as float;
    let v19 [] = if true then [(-1), (-2), 7, 3] else [];
    let v19 [.., 1] = range [-1, 5];
    let v19 v20: [int] =
      let v21 = max [0, ...range [1, 4]];
      null ? ([v21 for v32 in ([]) if true]);
    [null ? ([{host: 12, b: 2}, {k: ({"10": 3, c: 2, "__proto__": 2})}.k][1]), fmt (7), sum ([v44 * v45 for v44 in ([1, 3, (-9), 3]) for v45 in ([v44, v44])])]
  json: '[{"10":3,"c":2,"__proto__":2},"7",200]'
  upstream: true

- ryan: |-
    let v1 [] = [true, 0][1];
    let v1 [.., 1] = if true then (-7) else 1;
    let v1 v2: [int] =
      let v3 = ((1e3) % 1000) as int;
      if ("é") in ({}) then sum (v2) else 3;
    let v16 "a" = (split ("__proto__")) ("a,b");
    let v16 v17: text =
      let v18 = sum ([v23 for v23 in ([100, 7]) if false]);
      [{k: (v25)}.k for [v25, v26] in {((join (v17)) ([v17, v17, v17, v17])): (v29) for v29 in [v18, v18]}];
    let v33: ?bool = all [("") in (["é", "2"]) for v36 in (range [-2, 1])];
    [{"x y": (len ("é")) if v33, ...{"2": (-1), "10": 0}, "__proto__": ["", 2][1]}, {k: (if v33 then 3.0 else 1.0)}.k, {(`<${null ? ({})}|${" pad "}>`): (v52) for v52 in if ("2") in ({b: 1000, c: 0}) then [12, ...[12, 1000],] else range [0, 2]}]
  json: '[{"2":-1,"10":0,"__proto__":2},1.0,{"<{}| pad >":1}]'
  upstream: true

- ryan: |-
    let v1 = [(starts_with ("😀")) ("a"), []][1];
    let v8 {a: _, ..} = (100) - (1000) * (3);
    let v8 v9: {int} =
      let v10 = len ({c: (-1), "2": (-4), "x y": 100});
      (([" pad ", "a,b", "q\"", "b"]) == (v1)) as int;
    let v19 = (false) and (true) or (true);
    let {"p": [v24, ..], v25, ..} = {v25: null ? ((-6)), z: 0, p: [{k: (if false then v1 else ["😀"])}.k, 1]};
    let v33 = keys ({k: ({host: (-7)})}.k);
    let v40 v41: number =
      let v42 = {k: ((v25) * (7))}.k;
      sort (["b", " pad "]);
    [(trim_start ("a,b")) + ("2") + ((join ("😀")) (["a,b", "😀"])) + (trim_start ("x\ny")), {k: (null ? ({k: (v19)}.k))}.k, len ((replace ["a,b", (join ("10")) (v24)]) (if v19 then "__proto__" else "$&"))]
  json: '["a,b2a,b😀😀x\ny",true,9]'
  upstream: true

- ryan: |-
    let v1 = all [false for v4 in ([7, 3, 0, 1])];
    let {"p": [v6, ..], v7, ..} = {v7: (0) / 9 - 2, z: 0, p: [(round ((-1.5))) - (1e-6) + (len ([3, (-7)])), 1]};
    let v6: [text | int] = null ? (["web", "", " pad "]);
    let v22 v23: number =
      let v24 = if v1 then {k: (2)}.k else (v1) as int;
      (split (if null ? (v1) then "q\"" else fmt ([0]))) ("$&");
    let {"p": [v39, ..], v40, ..} = {v40: {k: (v7)}.k, z: 0, p: [if v1 then v1 else false, 1]};
    [[" pad ", 1.0][1], null ? ([0.5, {"10": v7, "__proto__": v40, b: v40}][1]), if v1 then (`<${false}|${"10"}>`) + ("web") + ((replace ["é", "web"]) ("a")) + ("a,b") else {k: (["web", "10"][1])}.k]
  json: '[1.0,{"10":-2,"__proto__":-2,"b":-2},"10"]'
  upstream: true

- ryan: |-
    let v1 0 = max [0, ...[]];
    let v1 1 = {k: (0)}.k;
    let v1 v2: int =
      let v3 = len ({});
      null ? (null ? (null ? (12)));
    let v16 "a" = ({}) + ({b: 3}) + ({b: 0, "x y": 7});
    let v16 v17: text =
      let v18 = sum ([]);
      if if (100) in ([v18, 12, v18]) then all [true for v29 in ([v18])] else ("😀") in ({}) then [[v17, v17], {"x y": v18}][1] else ({"10": v18}) + ({});
    [sum ([1]), lowercase ("__proto__"), [v41 - v42 for [v41, v42] in zip [null ? ([1, 0, 1, 12]), ([1, 7, 3]) + ([v49 * v50 for v49 in ([3, 3, 1000]) for v50 in ([(-9), v49, v49])]) + ([v51 * v52 for v51 in ([7, 1, 2, 7]) for v52 in ([v51, v51, 1000, 1])])]]]
  json: '[1,"__proto__",[0,-7,-2,39]]'
  upstream: true

- ryan: |-
    let v1 = ((((-1)) as float) % 1000) as int;
    let {"p": [v8, ..], v9, ..} = {v9: ({k: (v1)}.k) / 9 - 1, z: 0, p: [round (0.1), 1]};
    let v17 = [v20 - v21 for [v20, v21] in zip [([7, v9, v9]) + ([v9, v9, v9, 0]) + ([v9]) + ([v1, (-3), v1]), [v9, v1]]];
    let v26 = {k: ((v1) in ({k: ([v1, 1000])}.k))}.k;
    [([7, v9]) + ([v1, v9, v1, v1]), (replace [(join ("😀")) (["b"]), "10"]) ({k: (lowercase ("é"))}.k), (sum (v17)) / 7 + 4]
  json: '[[7,-1,-1,-1,-1,-1],"é",5]'
  upstream: true

- ryan: |-
    let v1 = (((-4)) % 7 * 1) as float;
    let v8 v9: number =
      let v10 = ((true) as int) % 6 * 2;
      {k: ({})}.k;
    [(({b: (-8)}) + ({"x y": 1000}) + ({"10": 7, a: 2, "x y": (-3)})) + ({b: 0}) + (v8 (1e-6)), {k: ((3.0) - (2) * (0) - (100))}.k, sort ([12, ...[0, 3, 100],])]
  json: '[{"b":0,"x y":-3,"10":7,"a":2},-97.0,[0,3,12,100]]'
  upstream: true

- ryan: |-
    let v1 = null ? (null ? (["$&"]));
    let {"p": [v8, ..], v9, ..} = {v9: (1000) - (12) * ([2, 0][1]) * (1), z: 0, p: [(round (1e3)) != ((1.0) % 2), 1]};
    let v21 v22: number =
      let v23 = ((null ? (v22)) % 1000) as int;
      trim_end ("$&");
    let v30 0 = {("😀"): (v9) for v33 in [0, 2]};
    let v30 1 = {k: ({})}.k;
    let v30 v31: int =
      let v32 = (100) + (null ? (100)) + (v31) - (sum ([(-2), v31, 1]));
      {("2"): (v9) for v43 in range [-2, 5]};
    [if v8 then sort (keys ({host: (-2), "x y": (-5), "10": (-2)})) else if true then [] else v1, ((v9) / 2 - 2) + (v9) + (100) + (len ({"2": v9, host: v9})), {k: (v1)}.k]
  json: '[["10","host","x y"],1600,["$&"]]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: ((-9)) - (12), z: 0, p: [{host: (((1.0) % 1000) as int) if all [false for v10 in ([(-8)])], ...{"10": 2, c: 1000}, b: max [0, ...[(-1), (-3)]]}, 1]};
    let v14 true = ("😀") in ("😀");
    let v14 v15: ?bool =
      let v16 = (((v2) as float) % 1000) as int;
      null ? (all [v15 for v25 in ([])]);
    let v27 = if (v2) < (12) then [] else [lowercase (v34) for [v34, v35] in ({c: 0, "10": 3, "2": 100}) + (v1) + (v1)];
    let {"p": [v40, ..], v41, ..} = {v41: ((if true then 2.25 else 1e3) % 1000) as int, z: 0, p: [sum ([v2]), 1]};
    [[all [true for v51 in ([v41, 1, v40])], {c: (sum ([v41, v40, v2])) if (false) or (true) or (false), ...{"10": 7}, "2": 3}][1], round (3.0), ((-1)) * (v41)]
  json: '[{"c":-40,"10":7,"2":3},3.0,-2]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = ((false) and (false)) as int;
      [false, false][1];
    let v10 = {k: ("")}.k;
    let v15 v16: number =
      let v17 = (((1.0) + (0.1) + (0) * (100)) % 1000) as int;
      if (ends_with ("é")) (if true then "é" else "q\"") then [{b: v17, "__proto__": 12, c: v17}, 1e3][1] else if false then v16 else 0.1;
    [[true, v10][1], {("$&"): (v34) for v34 in [(-3) for v36 in ([100, (-6)]) if (v36) in ([v36, 100, v36])]}, (replace [v10, v10]) ((replace ["a,b", "__proto__"]) (v10))]
  json: '["",{"$&":-3},""]'
  upstream: true

- ryan: |-
    let v1 v2: number =
      let v3 = ((0.5) % 1000) as int;
      if (false) and (true) or not (false) then {host: 100} else {"2": v3, a: v3};
    let v10 = ({(fmt (v15)): (v15) for v15 in [v19 - v20 for [v19, v20] in zip [[], [100]]]}) == (({}) + ({b: 3}) + ({c: 12}) + ({"10": 2, c: 1000}));
    let v23 true = ((1.0) % 1000) as int;
    let v23 v24: ?bool =
      let v25 = max [0, ...[0, ...[12, 1000, 1, 7],]];
      ((v25) <= (len ("q\""))) as int;
    let v38 "a" = if true then ["é", "a", "a"] else ["b"];
    let v38 v39: text =
      let v40 = (v10) as int;
      null ? (null ? (["__proto__", v39]));
    let v10: [int] = [(7) / 3 - 3, ...[0, ...[1000, 1, 0, 3],],];
    [(join ("10")) ([v60 for [v60, v61] in {a: (-7), host: 12, "__proto__": 0}]), uppercase (uppercase (if false then "😀" else "a")), (null ? (1.0)) / 6]
  json: '["a10host10__proto__","A",0.16666666666666666]'
  upstream: true

- ryan: |-
    let v1 true = [3.0, 2.25][1];
    let v1 v2: ?bool =
      let v3 = max [0, ...[(-2), 12, 100, (-6)]];
      round (1e-6);
    let {"p": [v10, ..], v11, ..} = {v11: ((2.25) % 1000) as int, z: 0, p: [fmt (false), 1]};
    [[values ({"2": (-3), "x y": v11, b: v11}), {}][1], sort (range [2, 5]), (sum (range [2, 1])) >= ({k: (0.5)}.k)]
  json: '[{},[2,3,4],false]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: max [0, ...[1000, 1, (-7)]], z: 0, p: [{"x y": ({k: ((-1))}.k) if if false then true else false, ...{"2": 3}, "__proto__": len ({a: 3, b: 100})}, 1]};
    let v2 = (fmt (if true then v2 else v2)) in (fmt (false));
    let v2 = round ((1.0) % 8);
    let v32 true = len (v1);
    let v32 v33: ?bool =
      let v34 = {k: (null ? (0))}.k;
      [if true then false else v33, sum ([1000])][1];
    let {"p": [v47, ..], v48, ..} = {v48: sum ([2, 12, 1000]), z: 0, p: [(v2) / 7, 1]};
    let v54 = {k: ({k: ((v48) >= (2.25))}.k)}.k;
    [([]) + ({k: ([])}.k) + (([v48, v48, v48, v48]) + ([]) + ([v48])), (len ((join ("😀")) ([]))) in (if true then [] else [v48, v48, 3]), [[v79 * v80 for v79 in ([v48, v48, v48, v48]) for v80 in ([v79 for v81 in ([v79, 3, v48]) if v54])], [v47, false][1]][1]]
  json: '[[1014,1014,1014,1014,1014],false,false]'
  upstream: true

- ryan: |-
    let v1 = {"x y": (sum ([100])) if true, ...[" pad ", {"x y": (-4), "2": 3, b: 7}][1], c: sum (range [-2, 5])};
    let v14 = trim_start (null ? ("é"));
    let {"p": [v21, ..], v22, ..} = {v22: sum (range [-1, 0]), z: 0, p: [{k: (floor (1e3))}.k, 1]};
    let v32 = {k: ((v1) + (({c: 2}) + ({"__proto__": 100, host: 12}) + ({host: v22})) + (if true then {"10": v22, host: v22, c: v22} else {"x y": v22, host: v22}) + ([v1, {b: 2}][1]))}.k;
    [keys ({k: ({})}.k), null ? (null ? ([v14 for [v53, v54] in {c: v22, "x y": v22}])), {"10": (if false then 2 else v22) if (1e3) != (v21), ...v32, "10": [null ? ([v14, v14, v14]), max [0, ...[]]][1]}]
  json: '[[],["é","é"],{"x y":-4,"2":3,"b":2,"c":-1,"__proto__":100,"host":-1,"10":0}]'
  upstream: true

- ryan: |-
    let v1 {a: _, ..} = trim_end ("x\ny");
    let v1 v2: {int} =
      let v3 = if ((-8)) in ([3, (-4)]) then ((-7)) % 2 * 3 else 12;
      trim_end ("2");
    let v14 = null ? ((1000) as float);
    let v21 v22: number =
      let v23 = sum ([3, 12, 100, 2]);
      ({a: (100) if true, ...{host: 1}, b: 2}) + ({c: (sum ([v23, 100, v23])) if (v22) != (v14), ...{"10": v23, "x y": v23, b: v23}, "x y": (v23) / 7 - 3});
    let v38 v39: number =
      let v40 = (true) as int;
      null ? ((1.0) + ((v39) / 4));
    let v49 {a: _, ..} = {"2": (12) if true, ...{host: 1}, host: 7};
    let v49 v50: {int} =
      let v51 = (["10", 3][1]) / 5 - 4;
      {("q\""): ((v51) % 3 + 5) for v58 in ([v64 * v65 for v64 in ([v51, 1]) for v65 in ([v51, v64, v64, v64])]) + ([v66 - v67 for [v66, v67] in zip [[100, v51], [1000]]]) + ([7])};
    let v68: int = (((-8)) % 2 * 4) - ((-6)) + (1) * (1);
    [(replace ["😀", "web"]) ((join ("2")) ([])), {([v49 ({c: v79, "2": 0, "__proto__": v79}), {k: ("a,b")}.k][1]): (((-1)) / 3 + 5) for v79 in []}, {k: (v14)}.k]
  json: '["",{},1000.0]'
  upstream: true

- ryan: |-
    let {"p": [v1, ..], v2, ..} = {v2: (len ({"x y": 2, c: 1, b: 3})) / 9 + 3, z: 0, p: [(true) as int, 1]};
    let v10 "a" = (v1) as float;
    let v10 v11: text =
      let v12 = len ({"x y": 7, "2": v2});
      (3.0) * ((2) - (v12) + (100)) - (null ? ((-1.5))) + ((3.0) / 6);
    let v25 v26: number =
      let v27 = ((0.5) % 1000) as int;
      (true) and ((false) or not (true) and (false) or (false)) and not (("2") in (["a", "q\"", "web"]));
    let v36 = [null ? ([]), ({}) + ({host: v2, "2": 1000}) + ({}) + ({a: v2, host: 7, b: v1})][1];
    let {"p": [v45, ..], v46, ..} = {v46: (sum ([v1, 7, 7, v2])) / 5 - 4, z: 0, p: [if true then v10 ("b") else (v2) as float, 1]};
    let v45: [text | int] = [fmt ([100, ...[v1],]) for [v61, v62] in {("😀"): (v46) for v67 in [v2, v2]}];
    [[sort ([v1]), v2][1], sum ([]), (replace ["q\"", (join ({k: ("")}.k)) ([3.0, ["b", "2", "web", "a,b"]][1])]) ("10")]
  json: '[3,0,"10"]'
  upstream: true

- ryan: |-
    let v1: text = fmt ((split ("2")) ("2"));
    let v8 v9: number =
      let v10 = (((1) as float) % 1000) as int;
      [0.5, true][1];
    let {"p": [v17, ..], v18, ..} = {v18: (0) % 9 * 3, z: 0, p: [null ? (sort (["q\""])), 1]};
    let v26 {a: _, ..} = sort ([]);
    let v26 v27: {int} =
      let v28 = max [0, ...range [-2, 6]];
      [v35 - v36 for [v35, v36] in enumerate (null ? ([v18, v28, v28, 3]))];
    let v45 true = {k: ((-1.5))}.k;
    let v45 v46: ?bool =
      let v47 = {k: ((v46) as int)}.k;
      (1e-6) % 7;
    let v56 = len (sort ([v18, v18]));
    [(("😀") + (v1) + (v1) + (v1)) in ({}), {k: (v8 (1e3))}.k, (replace [fmt ([false, {"__proto__": v56, "10": 0, "2": v18}][1]), trim (("__proto__") + (v1))]) (v1)]
  json: '[false,true,"[\"\", \"\"]"]'
  upstream: true

- ryan: |-
    let v1 0 = [{b: 2, "x y": 1}, ["a,b", "q\"", "a,b", "2"]][1];
    let v1 1 = sort ([]);
    let v1 v2: int =
      let v3 = (null ? (false)) as int;
      null ? (keys ({host: 1000}));
    let v16 v17: [text | int] =
      let v18 = ((round (1.0)) % 1000) as int;
      [v23 - v24 for [v23, v24] in zip [[v27 * v28 for v27 in ([v18, ...[v18, v18, v18, v18],]) for v28 in (null ? ([v27, v27, v27, 2]))], [(-9), []][1]]];
    let v35 "a" = fmt ("2");
    let v35 v36: text =
      let v37 = null ? (sum ([(-9)]));
      null ? (if (true) or (false) then "😀" else v36);
    let {"p": [v50, ..], v51, ..} = {v51: (sum ([])) - (len ([3, 1])) * ((-3)), z: 0, p: [null ? (len ({c: 0})), 1]};
    let v63 = values (({"10": (-2)}) + ({b: (v50) if false, ...{"__proto__": 0, b: v50}, host: v50}));
    let v63 = null ? ((v50) as float);
    [len ([]), {k: (if false then v63 else v63)}.k, v35 (v35 ((join ("$&")) (["$&"])))]
  json: '[0,1.0,"😀"]'
  upstream: true

- ryan: |-
    let v1: int = [1e-6, len ({c: 1000})][1];
    let {"p": [v8, ..], v9, ..} = {v9: max [0, ...{k: ([v1, 12, v1])}.k], z: 0, p: [{k: (lowercase ("a,b"))}.k, 1]};
    let v19 = ((((100) as float) % 1000) as int) == (len ({}));
    let v30 v31: number =
      let v32 = (v9) * (if true then (-6) else v1) + (v1);
      if if false then v19 else (v8) in ([v8, v8]) then [v8, v8][1] else v8;
    let v45 = (0.5) / 6;
    let v50 0 = (1e3) - (v45) - (v45) + (v45);
    let v50 1 = floor (0.5);
    let v50 v51: int =
      let v52 = sum ([v1 for v59 in ([v1, v51, 0]) if false]);
      if v19 then {k: (3.0)}.k else round (1.0);
    [null ? ([v8, v8, v8, v8]), if ((join ("a,b")) ([v8, "10"])) in (null ? (v8)) then [{"__proto__": (-1), host: v9}, {"x y": v1}][1] else {host: v9}, ((starts_with ("__proto__")) (v8)) as int]
  json: '[["a,b","a,b","a,b","a,b"],{"host":12},0]'
  upstream: true

- ryan: |-
    let v1 0 = values ({});
    let v1 1 = [v6 for v6 in ([12, 3, 1, (-1)]) if false];
    let v1 v2: int =
      let v3 = len ({k: ({"__proto__": v2, "x y": 7})}.k);
      {k: ([v3, v2, v3])}.k;
    let {"p": [v14, ..], v15, ..} = {v15: ((-4)) / 1 * 1, z: 0, p: [keys ({"10": 1, b: 1, a: 100}), 1]};
    [{k: (((100) in ([v15, v15])) as int)}.k, ((replace ["__proto__", "a"]) ("x\ny")) in ({host: v15, "x y": v15}), values (({"10": v15, host: 2, "2": 1000}) + ({a: 7}) + ({b: v15, c: v15, a: 1}))]
  json: '[0,false,[-4,2,1000,1,-4,-4]]'
  upstream: true

- ryan: |-
    let v1: [text | int] = keys ({"2": 12, c: 100, b: 100});
    let {"p": [v6, ..], v7, ..} = {v7: ((((-1.5)) % 1000) as int) - ((true) as int), z: 0, p: [null ? ("10"), 1]};
    let {"p": [v17, ..], v18, ..} = {v18: ((2.25) % 1000) as int, z: 0, p: [if true then null ? ({c: (-2), b: 2}) else {"10": v7, b: v7, "__proto__": v7}, 1]};
    let v26 true = uppercase ("2");
    let v26 v27: ?bool =
      let v28 = max [0, ...[v18, 0, v7]];
      lowercase ((null ? (v6)) + ("web"));
    [sort (keys ({"__proto__": (-7)})), keys ({k: (v17)}.k), (100) > (2.25)]
  json: '[["__proto__"],["c","b"],true]'
  upstream: true
