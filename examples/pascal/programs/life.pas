{ The game of life on a torus: the population in every fifth generation. }
program Life(output);

const size = 12;

type Board = array [0..size - 1, 0..size - 1] of boolean;

var
  cells: Board;
  generation: integer;

procedure Step(old: Board; var new: Board);
var row, col, down, across, around: integer;
begin
  for row := 0 to size - 1 do
    for col := 0 to size - 1 do
    begin
      around := 0;
      for down := -1 to 1 do
        for across := -1 to 1 do
          if old[(row + down + size) mod size, (col + across + size) mod size] then
            around := around + 1;
      new[row, col] := (around = 3) or old[row, col] and (around = 4)
    end
end;

function Population: integer;
var row, col: integer;
begin
  Result := 0;
  for row := 0 to size - 1 do
    for col := 0 to size - 1 do Result := Result + ord(cells[row, col])
end;

begin
  cells[4, 5] := true; cells[4, 6] := true; cells[5, 4] := true;
  cells[5, 5] := true; cells[6, 5] := true;
  for generation := 1 to 20 do
  begin
    Step(cells, cells);
    if generation mod 5 = 0 then writeln(Population)
  end
end.
