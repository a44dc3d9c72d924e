lamp(1..2).
