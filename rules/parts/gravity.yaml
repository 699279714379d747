format: 1
title: Gravity
constants:
  g: {value: 9.81 m/s^2, title: Acceleration of gravity, symbol: g, source: The customary rounded figure}
