{ The most valuable load that a knapsack can take, and the items in it. }
program Knapsack(output);

const
  items = 20;
  capacity = 150;

var
  item: array [1..items] of record weight, value: integer end;
  best: array [0..items, 0..capacity] of integer;
  i, room: integer;

begin
  for i := 1 to items do
  begin
    item[i].weight := i * 17 mod 31 + 3;
    item[i].value := i * 29 mod 47 + 5
  end;
  for i := 1 to items do
    for room := 0 to capacity do
    begin
      best[i, room] := best[i - 1, room];
      if item[i].weight <= room then
        if best[i - 1, room - item[i].weight] + item[i].value > best[i, room] then
          best[i, room] := best[i - 1, room - item[i].weight] + item[i].value
    end;
  writeln(best[items, capacity]);

  room := capacity;
  for i := items downto 1 do
    if best[i, room] <> best[i - 1, room] then
    begin
      writeln(i);
      room := room - item[i].weight
    end
end.
