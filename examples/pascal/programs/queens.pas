{ Eight queens: the first solution, row by row, and the number of solutions. }
program Queens(output);

const size = 8;

var
  column: array [1..size] of integer;
  columnTaken: array [1..size] of boolean;
  risingTaken: array [2..2 * size] of boolean;
  fallingTaken: array [1 - size..size - 1] of boolean;
  solutions: integer;

procedure Mark(row, col: integer; taken: boolean);
begin
  columnTaken[col] := taken;
  risingTaken[row + col] := taken;
  fallingTaken[row - col] := taken
end;

procedure Found;
var row: integer;
begin
  solutions := solutions + 1;
  if solutions = 1 then
    for row := 1 to size do writeln(column[row])
end;

procedure Place(row: integer);
var col: integer;
begin
  for col := 1 to size do
    if not (columnTaken[col] or risingTaken[row + col] or fallingTaken[row - col]) then
    begin
      column[row] := col;
      Mark(row, col, true);
      if row = size then Found else Place(row + 1);
      Mark(row, col, false)
    end
end;

begin
  solutions := 0;
  Place(1);
  writeln(solutions)
end.
