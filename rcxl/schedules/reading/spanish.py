"""Spanish, as data. Headers, titles and types are put into English word by word, and then read as any others are.

Every word here is in lower case and without accents.
"""

import re

_WORDS = {
    # Members, and what names them
    "beam": "viga vigas trabe trabes",
    "joist": "vigueta viguetas",
    "lintel": "dintel dinteles",
    "column": "columna columnas pilar pilares",
    "slab": "losa losas",
    "footing": "zapata zapatas",
    "foundation": "cimiento cimientos cimentacion cimentaciones fundacion fundaciones",
    "wall": "muro muros",
    "mark": "marca clave",
    "label": "etiqueta",
    "name": "nombre",
    "designation": "designacion denominacion",
    "element": "elemento",
    "type": "tipo",
    "level": "nivel niveles",
    "story": "piso pisos planta entrepiso",
    "case": "caso",
    "combination": "combinacion",
    "standard": "norma reglamento",
    # Sizes and materials
    "section": "seccion",
    "dimensions": "dimensiones medidas",
    "width": "ancho",
    "depth": "profundidad",
    "peralte": "canto",  # the depth of a section, and never that of a footing below the ground
    "height": "altura alto",
    "thickness": "espesor",
    "length": "longitud largo",
    "span": "luz claro vano",
    "diameter": "diametro",
    "shape": "forma",
    "effective": "efectivo efectiva",
    "cover": "recubrimiento recubrimientos recub rec",
    "concrete": "concreto hormigon",
    "strength": "resistencia",
    "density": "densidad",
    "exposure": "exposicion",
    "support": "apoyo apoyos",
    "flange": "patin ala",
    "soil": "suelo terreno",
    "allowable": "admisible",
    "pressure": "presion",
    "masonry": "mamposteria albanileria",
    "lightweight": "liviano ligero",
    # Bars
    "steel": "acero aceros",
    "bars": "refuerzo refuerzos armadura armaduras armado varilla varillas barra barras fierro fierros parrilla",
    "top": "superiores arriba",
    "bottom": "inferiores abajo",
    "stirrups": "estribo estribos cerco cercos fleje flejes",
    "legs": "rama ramas",
    "spacing": "separacion espaciamiento sep",
    "quantity": "cantidad",
    "number": "numero nro",
    "layer": "capa camada",
    "main": "principal principales",
    "longitudinal": "longitudinales",
    "vertical": "verticales",
    "transverse": "transversal transversales",
    "temperature": "temperatura",
    "shrinkage": "retraccion contraccion",
    "distribution": "reparticion distribucion",
    "spiral": "espiral zuncho zunchos",
    "hooks": "gancho ganchos",
    "dowels": "dovelas espigas arranques esperas",
    "mesh": "malla",
    # Loads and effects
    "load": "carga cargas",
    "dead": "muerta muertas muerto",
    "live": "viva vivas vivo",
    "wind": "viento",
    "seismic": "sismo sismica sismico",
    "snow": "nieve granizo",
    "finishes": "acabados",
    "tributary": "tributario tributaria aferente",
    "moment": "momento momentos",
    "shear": "cortante cortantes corte",
    "axial": "axil",
    "force": "fuerza fuerzas",
    "reaction": "reaccion reacciones",
    "compression": "compresion",
    "deflection": "deflexion flecha",
    "ultimate": "ultimo ultima ultimos ultimas",
    "factored": "mayorado mayorada mayorados mayoradas factorizado factorizada factorizados factorizadas",
    "service": "servicio",
    "design": "diseno",
    "pos": "positivo positiva",
    "neg": "negativo negativa",
    "max": "maximo maxima",
    "min": "minimo minima",
    "left": "izquierda izquierdo izq",
    "right": "derecha derecho der",
    "center": "centro",
    "end": "extremo extremos",
    # What has no bearing
    "weight": "peso",
    "cost": "costo costos precio",
    "volume": "volumen",
    "formwork": "encofrado cimbra formaleta",
    "remarks": "observaciones observacion notas nota comentarios descripcion",
    "location": "ubicacion",
    "date": "fecha",
    "drawing": "plano",
    "status": "estado",
    "capacity": "capacidad",
    "resisting": "resistente",
    "required": "requerido requerida",
}
WORDS = {word: english for english, spellings in _WORDS.items() for word in spellings.split()}

_PHRASES = {
    "wall footing": "zapatas? (?:corridas?|continuas?|de muros?)|cimientos? corridos?",
    "footing": "zapatas? aisladas?",
    "overall depth": "(?:peralte|altura|canto) total",
    "effective depth": "(?:peralte|altura|canto) (?:efectiv[oa]|util)",
    "clear span": "(?:luz|claro|vano) libre",
    "clear height": "(?:altura|longitud) (?:libre|no arriostrada)",
    "clear cover": "recubrimiento libre",
    "end condition": "condicion(?:es)? de (?:apoyos?|borde)",
    "moment": "momento flector|momento flexionante",
    "torque": "momento torsor|momento torsionante",
    "allowable pressure": "capacidad (?:portante admisible|portante|admisible)|(?:esfuerzo|tension) admisible",
    "yield strength": "(?:esfuerzo|limite|tension) de fluencia",
    "each way": "(?:en )?(?:ambos sentidos|ambas direcciones)",
    "side bars per face": "(?:acero|refuerzo|barras) (?:lateral(?:es)?|de piel) por cara",
    "dead weight": "peso propio",
    "unfactored": "sin (?:mayorar|factorizar)|no (?:mayorad|factorizad)[oa]s?",
}
_PHRASE = re.compile("|".join(rf"\b({phrase})\b" for phrase in _PHRASES.values()))
_LINK = re.compile(r"(?<=\w) (?:del?|de la|de los|de las|por|a) (?=[a-z]{3})")
_GRAVITY = re.compile(r"\b([PMVWw]?)C\.?([MV])\b\.?")  # carga muerta, carga viva

STRUCTURAL = """
    peralte sobrecargas voladizo volado mensula flexion flector torsor esfuerzo esfuerzos empuje volteo
    excentricidad esbeltez pandeo abertura aberturas hueco huecos baston bastones adicional adicionales grapa
    grapas confinamiento traslape anclaje presfuerzo preesfuerzo postensado pretensado torones fluencia portante
    punzonamiento arriostrada desplante relleno puntual repartida solicitacion solicitaciones envolvente
    tabiqueria tabiques traccion
"""
"""Further signs that an unread column bears on the checks."""


def in_english(text: str) -> str:
    """With its phrases in English, and without the "de" that joins two words. The text is in lower case."""
    english = list(_PHRASES)
    text = _PHRASE.sub(lambda match: english[(match.lastindex or 1) - 1], text)
    return _LINK.sub(" ", text) if not WORDS.keys().isdisjoint(text.split()) or " de" in text else text


def with_gravity_loads(text: str) -> str:
    """DL and LL for CM and CV, which only their capitals tell from a unit or a coefficient."""
    return _GRAVITY.sub(lambda match: match[1] + ("DL" if match[2] == "M" else "LL"), text)
