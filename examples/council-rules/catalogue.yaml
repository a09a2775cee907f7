LOCAL-ANGLE:
  title: No wall is far from the direction of its line
  holds: A wall is at most 45° from its line.
  otherwise: No wall is at an angle.

LOCAL-MARGIN:
  title: Each level has a tenth to spare
  basis: advisory
  holds: Capacity is at least 110% of demand.
