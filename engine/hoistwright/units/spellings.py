"""Every unit word that is accepted, with pint's name for it.

This is a closed list because pint knows too much: to it `Nm` is a yarn count, `PS` is petasiemens and
`alpha` is a constant of physics.
"""

_WORDS = {
    "meter": "m metre metres meter meters",
    "millimeter": "mm millimetre millimetres millimeter millimeters",
    "centimeter": "cm",
    "decimeter": "dm",
    "kilometer": "km",
    "micrometer": "µm μm um micron",
    "inch": 'in inch inches " ″',
    "foot": "ft foot feet",
    "yard": "yd",
    "mile": "mi",
    "liter": "L l litre litres liter liters",
    "milliliter": "mL ml",
    "kilogram": "kg kgs kilo kilos kilogram kilograms",
    "gram": "g gram grams",
    "metric_ton": "t T tonne tonnes metric_ton",
    "short_ton": "short_ton",
    "long_ton": "long_ton",
    "pound": "lb lbs lbm pound pounds",
    "ounce": "oz",
    "second": "s sec second seconds",
    "millisecond": "ms",
    "minute": "min minute minutes",
    "hour": "h hr hour hours",
    "day": "day days",
    "year": "year years",
    "hertz": "Hz hertz",
    "kilohertz": "kHz",
    "radian": "rad radian radians",
    "milliradian": "mrad",
    "degree": "deg ° degree degrees",
    "turn": "rev revs r U giri tr turn turns revolution revolutions",
    "revolutions_per_minute": "rpm",
    "revolutions_per_second": "rps",
    "percent": "% percent",
    "newton": "N newton newtons",
    "decanewton": "daN",
    "kilonewton": "kN",
    "meganewton": "MN",
    "force_kilogram": "kgf kp",
    "force_metric_ton": "tf",
    "force_pound": "lbf",
    "kip": "kip kips",
    "pascal": "Pa",
    "kilopascal": "kPa",
    "megapascal": "MPa Mpa mpa MPA",
    "gigapascal": "GPa",
    "bar": "bar",
    "millibar": "mbar",
    "psi": "psi",
    "ksi": "ksi kpsi",
    "joule": "J joule joules",
    "kilojoule": "kJ",
    "megajoule": "MJ",
    "watt_hour": "Wh",
    "kilowatt_hour": "kWh",
    "watt": "W watt watts",
    "milliwatt": "mW",
    "kilowatt": "kW kilowatt kilowatts",
    "megawatt": "MW",
    "horsepower": "hp",
    "metric_horsepower": "CV PS",
    "kelvin": "K kelvin",
    "degree_Celsius": "degC °C ℃ celsius",
    "degree_Fahrenheit": "degF °F ℉ fahrenheit",
    "ampere": "A",
    "milliampere": "mA",
    "volt": "V",
    "kilovolt": "kV",
    "ohm": "ohm Ω",
    "centistokes": "cSt",
    "centipoise": "cP",
    "mile_per_hour": "mph",
    "kilometer_per_hour": "kph kmh",
}
PINT_NAMES = {word: name for name, words in _WORDS.items() for word in words.split()}

# Words that are two units run together. An exponent belongs to the last: kgm2 is kg * m^2.
RUN_TOGETHER = {
    first + second: (first, second)
    for first, seconds in {
        "N": "m mm cm",
        "kN": "m",
        "daN": "m",
        "kg": "m cm mm",
        "kgf": "m cm",
        "kp": "m",
        "lbf": "ft in",
    }.items()
    for second in seconds.split()
}

# Case is forgiven (KW, Kg, RPM) unless it could tell milli from mega, or a newton metre from a nanometre.
_CASE_MATTERS = {"mm", "mn", "mw", "mj", "ma", "ms", "ml", "mpa", "nm", "ps"}
ANY_CASE = {
    word.lower(): word for word in (*PINT_NAMES, *RUN_TOGETHER) if len(word) > 1 and word.lower() not in _CASE_MATTERS
} | {"w": "W"}
CAPITALS = {"MM": "mm", "NM": "Nm", "M": "m", "S": "s"}

AMBIGUOUS = dict.fromkeys(
    ("ton", "tons"),
    "a ton may be metric, short or long. Write t (1000 kg), short_ton (907 kg) or long_ton (1016 kg).",
)
