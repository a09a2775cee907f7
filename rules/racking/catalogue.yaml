RACK-RATING:
  title: A wall's fasteners can deliver its rating
  basis: advisory
  clause: D'Amico and others (2016), section 2
  standing: project
  holds: >
    Where a system names an assembly, the rating relied on is at most the peak predicted for that
    wall's length, height and gravity load. A system with hold-downs is modelled on the hinged frame.
    Any other is modelled on the rotating one, with the end restraint holding its windward end down.
    The prediction is a mean strength, not a P21 rating, and earns no bracing units.
  otherwise: No wall's system names an assembly.
