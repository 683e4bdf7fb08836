{ Nested routines: each sees the frame of the call that encloses it, not that of its caller. }
program Scopes(output);

var depth, x: integer;

procedure Outer(level: integer; var total: integer);
var x: integer;

  procedure Note(amount: integer);
  begin
    total := total + amount * level + x
  end;

  function Middle(n: integer): integer;
  var seen: array [0..2] of integer;

    procedure Inner(k: integer);
    var x: integer;

      procedure Innermost;
      begin
        Note(x);
        seen[k] := x + n;
        Middle := seen[k] + level
      end;

    begin
      x := 10 * k;
      if k > 0 then Inner(k - 1);
      Innermost
    end;

  begin
    Inner(2);
    if n > 0 then x := x + Middle(n - 1);
    writeln(seen[0] + seen[1] + seen[2])
  end;

begin
  x := 100 * level;
  if level < depth then Outer(level + 1, x);
  writeln(Middle(1));
  writeln(x)
end;

begin
  depth := 3;
  x := 1;
  Outer(1, x);
  writeln(x)
end.
