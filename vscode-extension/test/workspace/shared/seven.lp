lamp(1..7).
