{ Powers of a matrix: counts the walks of a given length in a graph. }
program Matrices(output);

const n = 6;

type Matrix = array [1..n, 1..n] of integer;

var
  edges, walks: Matrix;
  i, j: integer;

function Product(a, b: Matrix): Matrix;
var i, j, k: integer;
begin
  for i := 1 to n do
    for j := 1 to n do
    begin
      Product[i, j] := 0;
      for k := 1 to n do Product[i, j] := Product[i, j] + a[i, k] * b[k][j]
    end
end;

function Power(base: Matrix; exponent: integer): Matrix;
begin
  if exponent = 1 then Result := base
  else if odd(exponent) then Result := Product(base, Power(base, exponent - 1))
  else Result := Power(Product(base, base), exponent div 2)
end;

function Trace(var m: Matrix): integer;
var i: integer;
begin
  Trace := 0;
  for i := 1 to n do Trace := Trace + m[i, i]
end;

begin
  for i := 1 to n do
    for j := 1 to n do edges[i, j] := ord((i + 2 * j) mod 3 <> 0);
  walks := Power(edges, 13);
  for j := 1 to n do writeln(walks[1, j]);
  writeln(Trace(walks))
end.
