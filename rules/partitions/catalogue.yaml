PART-SERVICE-DRIFT:
  title: A partition is undamaged at the service drift
  basis: advisory
  clause: Timber partition paper, equations 15 and 18; Petrone et al., section 3
  standing: published
  holds: >
    The level's service drift is at most the drift at which the partition's first screw is damaged,
    with any gaps added. A failure gives the side gap that would avoid it.
  otherwise: The building lists no partitions.

PART-ULTIMATE-DRIFT:
  title: A partition does not buckle at the ultimate drift
  basis: advisory
  clause: Timber partition paper, equations 14 and 15; Petrone et al., section 3
  standing: published
  holds: >
    The level's ultimate drift is at most the drift at which the partition buckles, with any gaps
    added. On timber that is the lesser for the whole face and for one sheet. On steel it is the
    first buckling of a stud in any mode, or the first failure of a screw that braces one.
  otherwise: The building lists no partitions.

PART-SCREW-SPACING:
  title: A partition's joints crack before its screws fail
  basis: advisory
  clause: Timber partition paper, equations 21 and 22
  standing: published
  holds: >
    The screw spacing is at most twice a screw's strength over the joint's strength per unit length,
    because a cracked joint is the cheaper repair. Unfinished joints are exempt.
  otherwise: The building lists no partitions.
