{ Sorts the same numbers in three ways, and prints a few of them and a checksum each time. }
program Sorting(output);

const count = 200;

type List = array [1..count] of integer;

var
  unsorted: List;
  i, seed: integer;

procedure Swap(var a, b: integer);
var kept: integer;
begin
  kept := a; a := b; b := kept
end;

procedure Show(var sorted: List);
var i, sum: integer;
begin
  sum := 0;
  for i := 1 to count do sum := (sum * 31 + sorted[i]) mod 1000003;
  writeln(sorted[1]);
  writeln(sorted[count div 2]);
  writeln(sorted[count]);
  writeln(sum)
end;

procedure InsertionSort(a: List);
var i, j, item: integer;
begin
  for i := 2 to count do
  begin
    item := a[i];
    j := i;
    while (j > 1) and (a[j - 1] > item) do
    begin
      a[j] := a[j - 1];
      j := j - 1
    end;
    a[j] := item
  end;
  Show(a)
end;

procedure QuickSort(a: List);
  procedure Sort(low, high: integer);
  var i, j, pivot: integer;
  begin
    i := low; j := high;
    pivot := a[(low + high) div 2];
    repeat
      while a[i] < pivot do i := i + 1;
      while a[j] > pivot do j := j - 1;
      if i <= j then
      begin
        Swap(a[i], a[j]);
        i := i + 1; j := j - 1
      end
    until i > j;
    if low < j then Sort(low, j);
    if i < high then Sort(i, high)
  end;
begin
  Sort(1, count);
  Show(a)
end;

procedure HeapSort(a: List);
var i: integer;
  procedure Sift(root, last: integer);
  var child: integer;
  begin
    child := 2 * root;
    if (child < last) and (a[child + 1] > a[child]) then child := child + 1;
    if (child <= last) and (a[child] > a[root]) then
    begin
      Swap(a[root], a[child]);
      Sift(child, last)
    end
  end;
begin
  for i := count div 2 downto 1 do Sift(i, count);
  for i := count downto 2 do
  begin
    Swap(a[1], a[i]);
    Sift(1, i - 1)
  end;
  Show(a)
end;

begin
  seed := 7;
  for i := 1 to count do
  begin
    seed := (seed * 1309 + 13849) mod 65536;
    unsorted[i] := seed - 32768
  end;
  InsertionSort(unsorted);
  QuickSort(unsorted);
  HeapSort(unsorted);
  writeln(unsorted[1])
end.
