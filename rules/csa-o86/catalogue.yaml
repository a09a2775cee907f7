CSA-STOREY-SHEAR:
  title: Each storey resists its shear
  basis: required
  clause: CSA O86 (edition unknown), 10.2.4.1
  standing: published
  holds: >
    The resistance of the wood panels, with that of the gypsum up to its allowed share of the storey
    shear, reaches the storey shear, for each direction and action and in both senses. A shortfall
    is undetermined while a segment cannot be rated.

CSA-GYPSUM-SHARE:
  title: Gypsum carries no more than its share
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.3 and table 10.2.3
  standing: published
  holds: >
    The part of the storey shear that the wood leaves to the gypsum is, in both senses, at most 80%
    in the top storey, 60% in the one below, and 40% in the one below that. With four storeys it is
    undetermined, because the table stops at three; with more, gypsum may not be counted
    (secondary).

CSA-GYPSUM-WITH-WOOD:
  title: Gypsum is used together with wood panels
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.3
  standing: published
  holds: Where a storey counts gypsum in a direction, it has wood panels in that direction too.
  otherwise: No gypsum is counted.

CSA-GYPSUM-R:
  title: The seismic force modification factor suits gypsum
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.5
  standing: published
  holds: Seismic R is exactly 2 where any gypsum is counted.
  otherwise: No gypsum is counted.

CSA-SYSTEM:
  title: Each face has a known resistance
  basis: required
  clause: CSA O86 (edition unknown), 10.2.4.1
  standing: project
  holds: >
    Each face names a row of Systems that gives a factored resistance, a specified strength for
    gypsum, or the nailing of a blocked wood panel. Otherwise its segment cannot be rated.
  otherwise: The building has no segments.

CSA-ASPECT:
  title: Segments are not too slender
  basis: required
  clause: CSA O86 (edition unknown), 10.2.4.2
  standing: published
  holds: A segment's height over its length is at most 3.5. Otherwise it earns nothing.
  otherwise: The building has no segments.

CSA-GYPSUM-HEIGHT:
  title: Gypsum shearwalls are not too tall
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.4
  standing: published
  holds: >
    A gypsum face is at most 3.6 m high if it is blocked, and 2.4 m if it is not. Otherwise it earns
    nothing.
  otherwise: No segment has a gypsum face.

CSA-GYPSUM-PANEL:
  title: Gypsum panels are large enough
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.1
  standing: published
  holds: >
    Panels are at least 1200 × 2400 mm, but for at most two short or narrow ones of at least 300 mm.
    Otherwise the face earns nothing.
  otherwise: No segment has a gypsum face.

CSA-GYPSUM-EDGE:
  title: Fasteners are far enough from gypsum's edges
  basis: required
  clause: CSA O86 (edition unknown), 10.2.3.2
  standing: published
  holds: Nails and screws are at least 9 mm from a panel's edge. Otherwise the face earns nothing.
  otherwise: No segment has a gypsum face.

CSA-GYPSUM-BALANCE:
  title: Gypsum and wood are spread alike
  basis: advisory
  clause: CSA O86 (edition unknown), note to 10.2.3.3
  standing: project
  holds: >
    In each storey and direction, and in both senses, the centres of resistance of the gypsum and of
    the wood lie within a fifth of the plan dimension of each other. The fifth is Bracecheck's own.
  otherwise: No storey counts both gypsum and wood in one direction.

CSA-LINE-SHEAR:
  title: Each shearwall resists its share of the storey shear
  basis: advisory
  standing: project
  holds: >
    In its weaker sense, the wood and gypsum of each line resist the part of the storey shear that
    falls to it by tributary width, as under a flexible floor.
  otherwise: The building has no shearwalls.
