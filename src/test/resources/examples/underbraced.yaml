# The source of examples/underbraced.xlsx. It has too little bracing across, and room for more.
building: {name: Rimu Road house, wind_zone: Very High, earthquake_zone: 2, soil_class: C}
levels:
  - {level: Ground, position: single, floor: concrete, length: 14, width: 9, apex_height: 4.4,
     wall_cladding: light, stud_height: 2.4, roof_height: 2, roof_pitch: 24, roof_type: gable,
     roof_cladding: light}
lines:
  - {direction: along, line: A, position: 0, external: true, wall_length: 14}
  - {direction: along, line: B, position: 4.5, external: false}
  - {direction: along, line: C, position: 9, external: true, wall_length: 14}
  - {direction: across, line: M, position: 0, external: true, wall_length: 9}
  - {direction: across, line: N, position: 4.8, external: false}
  - {direction: across, line: O, position: 9.4, external: false}
  - {direction: across, line: P, position: 14, external: true, wall_length: 9}
walls:
  - {line: A, element: A1, system: BL1-H, length: 1.2, start: 0, available_length: 1.8}
  - {line: A, element: A2, system: GS1-N, length: 2.4, start: 11.6, available_length: 2.4}
  - {line: B, element: B1, system: GS2-N, length: 2.4, start: 5.6, available_length: 3.6}
  - {line: C, element: C1, system: BL1-H, length: 1.2, start: 0, available_length: 1.8}
  - {line: C, element: C2, system: GS1-N, length: 2.4, start: 11.6, available_length: 2.4}
  - {line: M, element: M1, system: BL1-H, length: 1.2, start: 0, available_length: 1.8}
  - {line: M, element: M2, system: GS1-N, length: 1.8, start: 7.2, available_length: 1.8}
  - {line: N, element: N1, system: GS1-N, length: 1.2, start: 0.6, available_length: 3}
  - {line: O, element: O1, system: GS2-N, length: 2.4, start: 5.4, available_length: 3}
  - {line: P, element: P1, system: BL1-H, length: 1.2, start: 0, available_length: 1.8}
  - {line: P, element: P2, system: GS1-N, length: 1.8, start: 7.2, available_length: 1.8}
