{ Two names for one variable, and the order in which effects show. }
program Aliases;
type Pair = record a, b: integer end; Row = array [0..11] of integer;
var g, i: integer; p: Pair; r: Row;

function Bump(k: integer): integer;
begin g := g + 10; writeln(k); Bump := k end;

function Says(truth: boolean): boolean;
begin writeln(ord(truth)); Says := truth end;

procedure Twice(var x, y: integer);
begin x := 1; y := 2; writeln(x + y); g := 5; writeln(x * y); x := x + 1; writeln(g) end;

procedure Part(var whole: Pair; var field: integer);
begin whole.b := 1; field := 7; writeln(whole.b); whole := p; writeln(field) end;

procedure Copied(copy: Row; var same: Row);
begin same[3] := 9; writeln(copy[3]); copy[4] := 1; writeln(same[4]) end;

procedure Three(x, y, z: integer);
begin writeln(x); writeln(y); writeln(z) end;

procedure Skip;
begin i := i + 3 end;

procedure Own;
var local: integer;
  procedure Inner(var x: integer);
  begin local := 1; x := 2; writeln(local) end;
begin Inner(local); writeln(local) end;

function Search(wanted: integer): integer;
var i: integer;
begin
  for i := 0 to 11 do
  begin
    if odd(i) then continue;
    if r[i] = wanted then exit(i);
    if i > 7 then break
  end;
  Result := -i
end;

begin
  Twice(g, g); Twice(g, i); Twice(r[1], r[1]); Twice(r[1], r[2]);
  Part(p, p.b); Part(p, p.a); Copied(r, r); Own;
  i := 2; g := 2; r[i] := 4; r[g] := 6; writeln(r[i]);
  g := 1; g := g + Bump(1); writeln(g);
  g := 1; writeln(g + Bump(2));
  g := 1; writeln(ord(g < Bump(3)));
  g := 1; Three(g, Bump(4), Bump(5));
  g := 0; r[g div 10] := Bump(6); writeln(r[1]);
  r[Bump(7)] := Bump(8);
  writeln(Bump(1) - Bump(2) * Bump(3));
  if Says(false) and Says(true) or Says(true) or Says(false) then writeln(9);
  if true then if false then writeln(1) else writeln(2);
  for i := 1 to 10 do begin writeln(i); Skip end;
  writeln(Search(6)); writeln(Search(99));
  { a { nested } comment } (* and (* another *) one *) // and a third
  WriteLn($FF + Ord(''''))
end. Whatever follows is ignored: ?
