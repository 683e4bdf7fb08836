{ The convex hull of some points, by wrapping: its corners, and twice its area. }
program Records(output);

const most = 40;

type
  Point = record x, y: integer end;
  Polygon = record
    corners: integer;
    corner: array [0..most] of Point;
  end;

var
  cloud, hull: Polygon;
  i: integer;

function At(x, y: integer): Point;
begin
  At.x := x;
  At.y := y
end;

function Turn(a, b, c: Point): integer;
begin
  Turn := (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
end;

function Distance(a, b: Point): integer;
begin
  Distance := sqr(a.x - b.x) + sqr(a.y - b.y)
end;

procedure Add(var shape: Polygon; p: Point);
begin
  shape.corner[shape.corners] := p;
  shape.corners := shape.corners + 1
end;

procedure Wrap(cloud: Polygon; var hull: Polygon);
var i, side: integer; start, here, next, p: Point;
begin
  start := cloud.corner[0];
  for i := 1 to cloud.corners - 1 do
    if cloud.corner[i].x < start.x then start := cloud.corner[i];
  here := start;
  repeat
    Add(hull, here);
    next := here;
    for i := 0 to cloud.corners - 1 do
    begin
      p := cloud.corner[i];
      side := Turn(here, next, p);
      if (side < 0) or (side = 0) and (Distance(here, p) > Distance(here, next)) then next := p
    end;
    here := next
  until Distance(here, start) = 0
end;

function DoubleArea(shape: Polygon): integer;
var i, sum: integer;
begin
  sum := 0;
  for i := 0 to shape.corners - 1 do
    sum := sum + Turn(At(0, 0), shape.corner[i], shape.corner[(i + 1) mod shape.corners]);
  DoubleArea := sum
end;

begin
  for i := 1 to most do Add(cloud, At(i * 37 mod 101 - 50, i * i mod 53 - 26));
  Wrap(cloud, hull);
  for i := 0 to hull.corners - 1 do
  begin
    writeln(hull.corner[i].x);
    writeln(hull.corner[i].y)
  end;
  writeln(DoubleArea(hull))
end.
