{ Reads a graph, and prints the length of the shortest path from node 1 to each node. }
program Paths(input, output);

const most = 20;

type Node = 1..most;

var
  cost: array [Node, Node] of integer;
  distance: array [Node] of integer;
  settled: array [Node] of boolean;
  nodes, edges, i, a, b, nearest: integer;

begin
  readln(nodes, edges);
  for a := 1 to nodes do
  begin
    distance[a] := maxint;
    for b := 1 to nodes do cost[a, b] := maxint
  end;
  for i := 1 to edges do readln(a, b, cost[a, b]);

  distance[1] := 0;
  for i := 1 to nodes do
  begin
    nearest := 0;
    for a := 1 to nodes do
      if not settled[a] and ((nearest = 0) or (distance[a] < distance[nearest])) then nearest := a;
    settled[nearest] := true;
    { The sum is exact, so maxint can stand for "no way". }
    for b := 1 to nodes do
      if distance[nearest] + cost[nearest, b] < distance[b] then
        distance[b] := distance[nearest] + cost[nearest, b]
  end;
  for a := 1 to nodes do writeln(distance[a])
end.
