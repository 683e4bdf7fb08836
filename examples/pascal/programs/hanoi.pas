{ The towers of Hanoi: the first moves as disc, source and target, then the number of moves. }
program Hanoi(output);

const discs = 10;

type
  Peg = (left, middle, right);
  Tower = record
    height: integer;
    disc: array [1..discs] of integer
  end;

var
  towers: array [Peg] of Tower;
  moves, size: integer;

procedure Push(var onto: Tower; size: integer);
begin
  onto.height := onto.height + 1;
  onto.disc[onto.height] := size
end;

function Pop(var from: Tower): integer;
begin
  Pop := from.disc[from.height];
  from.height := from.height - 1
end;

procedure Move(n: integer; source, target, spare: Peg);
begin
  if n > 0 then
  begin
    Move(n - 1, source, spare, target);
    Push(towers[target], Pop(towers[source]));
    moves := moves + 1;
    if moves <= 7 then writeln(100 * n + 10 * ord(source) + ord(target));
    Move(n - 1, spare, target, source)
  end
end;

begin
  for size := discs downto 1 do Push(towers[left], size);
  Move(discs, left, right, middle);
  writeln(moves);
  writeln(towers[right].height)
end.
