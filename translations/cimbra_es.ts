<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Cimbra</name>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (copia)</translation>
    </message>
    <message>
        <source>%1 (default)</source>
        <translation>%1 (por omisión)</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (sintético)</translation>
    </message>
    <message>
        <source>%1 Give %2.</source>
        <translation>%1 Indique %2.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a los %2</translation>
    </message>
    <message>
        <source>%1 bars Ø%2, ρ = %3</source>
        <translation>%1 barras Ø%2, ρ = %3</translation>
    </message>
    <message>
        <source>%1 does not bring the system to a ductility of %2, even when scaled by %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has %2 channels, and the first (%3) is used. Choose one with --channel.</source>
        <translation>%1 tiene %2 canales y se usa el primero (%3). Elija uno con --channel.</translation>
    </message>
    <message>
        <source>%1 has no rule for Q' and R, so the forces are divided by Q alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is needed here, not %2.</source>
        <translation>%1 es lo que se necesita aquí, no %2.</translation>
    </message>
    <message>
        <source>%1 is no longer on the disk. The project is still in this window: save it to keep it.</source>
        <translation>%1 ya no está en el disco. El proyecto sigue en esta ventana: guárdelo para conservarlo.</translation>
    </message>
    <message>
        <source>%1 is not a picture that Cimbra can read. Use PNG or JPEG.</source>
        <translation>%1 no es una imagen que Cimbra pueda leer. Use PNG o JPEG.</translation>
    </message>
    <message>
        <source>%1 is outside the range from %2 to %3.</source>
        <translation>%1 está fuera del intervalo de %2 a %3.</translation>
    </message>
    <message>
        <source>%1 is too large: the most is %2.</source>
        <translation>%1 es demasiado grande: el máximo es %2.</translation>
    </message>
    <message>
        <source>%1 is too small: the least is %2.</source>
        <translation>%1 es demasiado pequeño: el mínimo es %2.</translation>
    </message>
    <message>
        <source>%1 legs cannot be evenly spaced on %2 bars. The confinement takes them as evenly spaced.</source>
        <translation>%1 ramas no pueden repartirse por igual entre %2 barras. El confinamiento las supone equidistantes.</translation>
    </message>
    <message>
        <source>%1 samples, %2 apart.</source>
        <translation>%1 muestras, cada %2.</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valores</translation>
    </message>
    <message>
        <source>%1 · inputs %2</source>
        <translation>%1 · datos %2</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>%1 Ø%2 at %3, cover %4</source>
        <translation>%1 Ø%2 a cada %3, recubrimiento %4</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <translation>%1, ec. %2</translation>
    </message>
    <message>
        <source>%1, peak %2</source>
        <translation>%1, máximo %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>&amp;About Cimbra</source>
        <translation>&amp;Acerca de Cimbra</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colores</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>A&amp;yuda de esta página</translation>
    </message>
    <message>
        <source>&amp;Import records…</source>
        <translation>&amp;Importar registros…</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Project data…</source>
        <translation>Datos del &amp;proyecto…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>A .cimbra file, or a column in JSON.</source>
        <translation>Un archivo .cimbra, o una columna en JSON.</translation>
    </message>
    <message>
        <source>A chapter appears only if the project has something for it.</source>
        <translation>Un capítulo aparece solo si el proyecto tiene algo para él.</translation>
    </message>
    <message>
        <source>A code marked † has not been checked against its original text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column fixed at both ends is in double bending, and acts as two cantilevers of half its height.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A continuous spiral confines a little better than separate hoops.</source>
        <translation>Un zuncho continuo confina un poco mejor que los aros separados.</translation>
    </message>
    <message>
        <source>A list</source>
        <translation>Una lista</translation>
    </message>
    <message>
        <source>A list may have at most %1 values.</source>
        <translation>Una lista puede tener a lo sumo %1 valores.</translation>
    </message>
    <message>
        <source>A loop needs at least %1 pairs of displacement and force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un número</translation>
    </message>
    <message>
        <source>A period must be from 0 to %1, and one is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A period of %1 under this record needs more than the limit of %2 steps.</source>
        <translation>Un periodo de %1 con este registro requiere más del límite de %2 pasos.</translation>
    </message>
    <message>
        <source>A record marked synthetic was made by the program. It is not an earthquake that happened, and it stands for no particular site.</source>
        <translation>Un registro marcado como sintético fue generado por el programa. No es un sismo real ni representa un sitio en particular.</translation>
    </message>
    <message>
        <source>A record must have from 2 to %1 samples, and this one has %2.</source>
        <translation>Un registro debe tener de 2 a %1 muestras, y este tiene %2.</translation>
    </message>
    <message>
        <source>A row needs two numbers, a period and an ordinate, and this one has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A section may have at most %1 bars, and as many tendons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A source marked † is given in the field's common form. It has not been checked against the original text.</source>
        <translation>Una fuente marcada con † se da en la forma usual de la práctica. No se ha cotejado con el texto original.</translation>
    </message>
    <message>
        <source>A spectrum can have up to %1 periods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spectrum's table must have from 2 to %1 rows, and this one has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A steel by name, or one with your own values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table's file goes with --code table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text</source>
        <translation>Un texto</translation>
    </message>
    <message>
        <source>A text may have at most %1 characters.</source>
        <translation>Un texto puede tener a lo sumo %1 caracteres.</translation>
    </message>
    <message>
        <source>A value is needed, unless --column is given.</source>
        <translation>Falta un valor, salvo que se indique --column.</translation>
    </message>
    <message>
        <source>A value is needed.</source>
        <translation>Falta un valor.</translation>
    </message>
    <message>
        <source>A value may have at most %1 characters.</source>
        <translation>Un valor puede tener a lo sumo %1 caracteres.</translation>
    </message>
    <message>
        <source>About 60 % for firm ground, and 10 % for a lake bed that rings at one period.</source>
        <translation>Cerca de 60 % en terreno firme, y 10 % en un lecho lacustre que vibra con un solo periodo.</translation>
    </message>
    <message>
        <source>About Cimbra</source>
        <translation>Acerca de Cimbra</translation>
    </message>
    <message>
        <source>Above the origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Aceleración</translation>
    </message>
    <message>
        <source>Across the flats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add a copy of this column, to try an alternative</source>
        <translation>Añadir una copia de esta columna para probar una alternativa</translation>
    </message>
    <message>
        <source>Add a synthetic motion</source>
        <translation>Añadir un movimiento sintético</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the depth</source>
        <translation>En el peralte</translation>
    </message>
    <message>
        <source>Along the hoops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>En el ancho</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An equation has no solution in the range searched.</source>
        <translation>Una ecuación no tiene solución en el intervalo explorado.</translation>
    </message>
    <message>
        <source>An object</source>
        <translation>Un objeto</translation>
    </message>
    <message>
        <source>An object has more than the limit of %1 keys.</source>
        <translation>Un objeto supera el límite de %1 claves.</translation>
    </message>
    <message>
        <source>An oscillator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An outline or a hole needs at least three different vertices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program changed %1. Loading it drops what is in this window.</source>
        <translation>Otro programa modificó %1. Al cargarlo se descarta lo que hay en esta ventana.</translation>
    </message>
    <message>
        <source>Area of each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area of the steel in one tendon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arias</source>
        <translation>Arias</translation>
    </message>
    <message>
        <source>Arrow keys move the cursor, plus and minus zoom, and Home resets the view.</source>
        <translation>Las flechas mueven el cursor, más y menos acercan y alejan, e Inicio restablece la vista.</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Assess</source>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Evaluación</translation>
    </message>
    <message>
        <source>At %1 the crushed section can no longer carry its axial load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 0.5 it unloads with the initial stiffness; less unloads more softly, and more, more stiffly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autosave</source>
        <translation>Guardado automático</translation>
    </message>
    <message>
        <source>Autosave is not working</source>
        <translation>El guardado automático no funciona</translation>
    </message>
    <message>
        <source>Axial load</source>
        <translation>Carga axial</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Bar %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Bars evenly spaced around the ring.</source>
        <translation>Barras equidistantes en el anillo.</translation>
    </message>
    <message>
        <source>Bars in a bundle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars on each face that runs along the depth, corner bars included.</source>
        <translation>Barras en cada cara paralela al peralte, incluidas las de esquina.</translation>
    </message>
    <message>
        <source>Bars on each face that runs along the width, corner bars included.</source>
        <translation>Barras en cada cara paralela al ancho, incluidas las de esquina.</translation>
    </message>
    <message>
        <source>Bars that lock two spirals together, besides those round the outside.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bars that touch one another at each place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bent</source>
        <translation>Marco</translation>
    </message>
    <message>
        <source>Bents</source>
        <translation>Marcos</translation>
    </message>
    <message>
        <source>Between opposite faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bilinear</source>
        <translation>Bilineal</translation>
    </message>
    <message>
        <source>Blakeley</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bonded prestressing tendons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bouc-Wen†</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaking strain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CFE 1993</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CFE 1993, zone %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CFE 1993; Prieto (2014), table 3.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Calculation report</source>
        <translation>Memoria de cálculo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Capacity curve</source>
        <translation>Curva de capacidad</translation>
    </message>
    <message>
        <source>Capacity of the columns</source>
        <translation>Capacidad de las columnas</translation>
    </message>
    <message>
        <source>Carried on to Mn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chamfered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Channel %1 goes on after a gap.</source>
        <translation>El canal %1 continúa después de un hueco.</translation>
    </message>
    <message>
        <source>Channel %1: its peak of %2 is beyond any recorded earthquake. Check the unit.</source>
        <translation>Canal %1: su máximo de %2 supera el de cualquier sismo registrado. Revise la unidad.</translation>
    </message>
    <message>
        <source>Channel %1: the file's own time step, %2, is used in place of the one given.</source>
        <translation>Canal %1: se usa el intervalo del propio archivo, %2, en lugar del indicado.</translation>
    </message>
    <message>
        <source>Channel %1: the file's own unit, %2, is used in place of the one given.</source>
        <translation>Canal %1: se usa la unidad del propio archivo, %2, en lugar de la indicada.</translation>
    </message>
    <message>
        <source>Channel %1: the header counts %2 samples and the file holds %3. Those in the file are used.</source>
        <translation>Canal %1: el encabezado declara %2 muestras y el archivo contiene %3. Se usan las del archivo.</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Revisó</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Revisiones</translation>
    </message>
    <message>
        <source>Checks of %1</source>
        <translation>Revisiones de %1</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Elegir un logotipo</translation>
    </message>
    <message>
        <source>Choose the hysteresis rule</source>
        <translation>Elegir la regla de histéresis</translation>
    </message>
    <message>
        <source>Choose the unit</source>
        <translation>Elija la unidad</translation>
    </message>
    <message>
        <source>Cimbra met a fault of its own: %1</source>
        <translation>Cimbra tuvo un fallo interno: %1</translation>
    </message>
    <message>
        <source>Cimbra projects (*.cimbra)</source>
        <translation>Proyectos de Cimbra (*.cimbra)</translation>
    </message>
    <message>
        <source>Cimbra stopped without saving. It kept a copy of the work as it was on %1.</source>
        <translation>Cimbra se cerró sin guardar. Conservó una copia del trabajo tal como estaba el %1.</translation>
    </message>
    <message>
        <source>Cimbra, by the equilibrium of the hoop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>Cited as</source>
        <translation>Citada como</translation>
    </message>
    <message>
        <source>Clash: the steel at (%1, %2) overlaps its neighbour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear cover, from the face to the outside of the hoops.</source>
        <translation>Recubrimiento libre, desde la cara hasta el exterior de los estribos.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coefficient for the ratio q of the lesser pressure to the greater</source>
        <translation>Coeficiente para el cociente q de la presión menor entre la mayor</translation>
    </message>
    <message>
        <source>Collapse at</source>
        <translation>Colapso a los</translation>
    </message>
    <message>
        <source>Collapsed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Column %1 holds %2, and was left out.</source>
        <translation>La columna %1 contiene %2 y se omitió.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression is positive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression; top fibre ε = %1</source>
        <translation>Compresión; fibra superior ε = %1</translation>
    </message>
    <message>
        <source>Compressive strength of the unconfined concrete.</source>
        <translation>Resistencia a compresión del concreto no confinado.</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Concreto</translation>
    </message>
    <message>
        <source>Concrete carries tension until it cracks, and then softens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete follows Mander's curve and takes no tension; the cover spalls. Bars follow Rodríguez and Botero. The core ends at the centreline of the hoops.</source>
        <translation>El concreto sigue la curva de Mander y no resiste tensión; el recubrimiento se desprende. Las barras siguen a Rodríguez y Botero. El núcleo termina en el eje de los estribos.</translation>
    </message>
    <message>
        <source>Concrete in tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confined strength</source>
        <translation>Resistencia confinada</translation>
    </message>
    <message>
        <source>Confined strength, with x the mean pressure over f′c</source>
        <translation>Resistencia confinada, con x la presión media entre f′c</translation>
    </message>
    <message>
        <source>Confining pressure</source>
        <translation>Presión de confinamiento</translation>
    </message>
    <message>
        <source>Confining pressure on the flat side of the ellipse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confining pressure, as given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Constant through the earthquake. Compression is positive.</source>
        <translation>Constante durante el sismo. La compresión es positiva.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Copy the numbers</source>
        <translation>Copiar los números</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar la imagen</translation>
    </message>
    <message>
        <source>Counts in the verdict</source>
        <translation>Cuenta en el dictamen</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Recubrimiento</translation>
    </message>
    <message>
        <source>Cover page</source>
        <translation>Portada</translation>
    </message>
    <message>
        <source>Cracked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cracked stiffness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cracking</source>
        <translation>Agrietamiento</translation>
    </message>
    <message>
        <source>Cracking moment of the transformed section, with ft = 1.8√f′c in kgf/cm²</source>
        <translation>Momento de agrietamiento de la sección transformada, con ft = 1.8√f′c en kgf/cm²</translation>
    </message>
    <message>
        <source>Crushed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crushing strain of the core</source>
        <translation>Deformación de aplastamiento del núcleo</translation>
    </message>
    <message>
        <source>Crushing strain of the core, as given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crushing strain εcu</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Curvature ductility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut from each face at each corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles at each level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D5-95</source>
        <translation>D5-95</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>Damping rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Decay of the spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Peralte</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Diseño</translation>
    </message>
    <message>
        <source>Design acceleration on rock, as a fraction of g.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design office</source>
        <translation>Despacho</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diámetro</translation>
    </message>
    <message>
        <source>Diameter of a bar. A name such as #8 or No. 10 may be typed.</source>
        <translation>Diámetro de una barra. Puede escribirse un nombre como #8 o No. 10.</translation>
    </message>
    <message>
        <source>Diameter of the circle through their centres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter of the circle through their centres. Left empty, it is two thirds of the section's least size, or the middle of a round wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter of the hoop's bar. A name such as #4 may be typed.</source>
        <translation>Diámetro de la barra del estribo. Puede escribirse un nombre como #4.</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Displacement capacity</source>
        <translation>Capacidad de desplazamiento</translation>
    </message>
    <message>
        <source>Displacement ductility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displacement under %1</source>
        <translation>Desplazamiento ante %1</translation>
    </message>
    <message>
        <source>Double (both ends fixed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing of the section</source>
        <translation>Dibujo de la sección</translation>
    </message>
    <message>
        <source>Ductility</source>
        <translation>Ductilidad</translation>
    </message>
    <message>
        <source>Ductility demand</source>
        <translation>Demanda de ductilidad</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicar</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dinámica</translation>
    </message>
    <message>
        <source>Each 1.4 times the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each at its own coordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each leg must hold a bar, but there are %1 legs and %2 bars on that face.</source>
        <translation>Cada rama debe sujetar una barra, pero hay %1 ramas y %2 barras en esa cara.</translation>
    </message>
    <message>
        <source>Each seed gives another record of the same kind.</source>
        <translation>Cada semilla da otro registro del mismo tipo.</translation>
    </message>
    <message>
        <source>Earthquake analysis</source>
        <translation>Análisis sísmico</translation>
    </message>
    <message>
        <source>Effective lateral pressure on the core.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective prestress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective stress of the tendons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effectiveness of the confinement</source>
        <translation>Efectividad del confinamiento</translation>
    </message>
    <message>
        <source>Either true or false</source>
        <translation>Uno de true o false</translation>
    </message>
    <message>
        <source>Elastic</source>
        <translation>Elástico</translation>
    </message>
    <message>
        <source>Elastic reloading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elastic: the force is in proportion to the displacement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elastoplastic</source>
        <translation>Elastoplástico</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of the plateau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal areas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent oscillator</source>
        <translation>Oscilador equivalente</translation>
    </message>
    <message>
        <source>Error in the energy balance</source>
        <translation>Error en el balance de energía</translation>
    </message>
    <message>
        <source>Eurocode 8 gives this spectrum up to 4 s. Its last branch is extended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evenly spaced on a circle, from the bottom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evenly spaced on a line, with one at each end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected strength of the concrete, used for f′c from here on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected takes a named steel's mean strengths, or 1.1 times your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected yield stress of the bars, used for fy from here on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent P</source>
        <translation>Exponente P</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
    <message>
        <source>Export PDF…</source>
        <translation>Exportar PDF…</translation>
    </message>
    <message>
        <source>Export PNG…</source>
        <translation>Exportar PNG…</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar la gráfica</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor for the damping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fall of the spectrum beyond its plateau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fibre sections along the height. The results hardly depend on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fibres of the base section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Firm ground</source>
        <translation>Terreno firme</translation>
    </message>
    <message>
        <source>First</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First yield</source>
        <translation>Primera fluencia</translation>
    </message>
    <message>
        <source>First yield carried on to the nominal moment, first yield itself, or Caltrans's equal areas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First yield is taken where the farthest tendon reaches a strain of 0.01.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag height β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flag-shaped†</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For zone C on soil I, Prieto's table gives 0.30, and the CFE manual is commonly quoted as giving 0.36. Check the manual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>Force-displacement</source>
        <translation>Fuerza-desplazamiento</translation>
    </message>
    <message>
        <source>Form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format: %1</source>
        <translation>Formato: %1</translation>
    </message>
    <message>
        <source>From A, rock, to D, soft soil. E is a thin soft layer on rock.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a section to a signed report, in ten minutes.</source>
        <translation>De una sección a una memoria firmada, en diez minutos.</translation>
    </message>
    <message>
        <source>From centre to centre along the column, within the plastic hinge.</source>
        <translation>De centro a centro a lo largo de la columna, dentro de la articulación plástica.</translation>
    </message>
    <message>
        <source>From the base to the centre of the mass on top; in double bending, between the fixed ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either accelerations or displacements, and leave the other list empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives the face of each void its own hoops and bars.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradual yielding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest stress of the bars. Left empty, it is 1.4 times the yield stress.</source>
        <translation>Esfuerzo máximo de las barras. Si se deja vacío, es 1.4 veces el esfuerzo de fluencia.</translation>
    </message>
    <message>
        <source>Ground acceleration: %1</source>
        <translation>Aceleración del terreno: %1</translation>
    </message>
    <message>
        <source>Ground acceleration: %1 × %2</source>
        <translation>Aceleración del terreno: %1 × %2</translation>
    </message>
    <message>
        <source>Ground motions</source>
        <translation>Movimientos del terreno</translation>
    </message>
    <message>
        <source>Ground type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardening</source>
        <translation>Endurecimiento</translation>
    </message>
    <message>
        <source>Hardening cannot begin before the yield strain, %1.</source>
        <translation>El endurecimiento no puede empezar antes de la deformación de fluencia, %1.</translation>
    </message>
    <message>
        <source>Hardening εsh</source>
        <translation>Endurecimiento εsh</translation>
    </message>
    <message>
        <source>Hasselman's index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Hole %1 is not within the concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hollow box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hollow circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hoop ratio ρs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hoops</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>How far short of the peak it aims: 0 for the thin loops of columns, 0.6 for the fat loops of beams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long to go on after the record ends. If empty, until the mass is at rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many different amplitudes there are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much softer unloading gets with ductility: 0 not at all, 0.4 as usual for reinforced concrete.</source>
        <translation>Cuánto se suaviza la descarga con la ductilidad: 0 nada, 0.4 lo usual en concreto reforzado.</translation>
    </message>
    <message>
        <source>How sharply it yields: 1 very gradually, 20 almost at a corner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the amplitude grows from one level to the next. FEMA 461† asks for ten levels, each 1.4 times the last, with two cycles at each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the column is called in the window and in the report.</source>
        <translation>Cómo se llama la columna en la ventana y en el informe.</translation>
    </message>
    <message>
        <source>How the force follows the displacement through cycles.</source>
        <translation>Cómo sigue la fuerza al desplazamiento a lo largo de los ciclos.</translation>
    </message>
    <message>
        <source>How the record is called in plots and in the report.</source>
        <translation>Cómo se llama el registro en las gráficas y en el informe.</translation>
    </message>
    <message>
        <source>How the spectrum is scaled where the damping is not 5 %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis in front of a class, in ten minutes.</source>
        <translation>Histéresis frente a un grupo, en diez minutos.</translation>
    </message>
    <message>
        <source>Hysteresis rule</source>
        <translation>Regla de histéresis</translation>
    </message>
    <message>
        <source>I is the hills of Mexico City, II the transition, and III the lake bed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Idealised</source>
        <translation>Idealizada</translation>
    </message>
    <message>
        <source>Idealised yield</source>
        <translation>Fluencia idealizada</translation>
    </message>
    <message>
        <source>Idealised yield curvature</source>
        <translation>Curvatura de fluencia idealizada</translation>
    </message>
    <message>
        <source>Idealised yield curvature, with A the area under the curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>Import records</source>
        <translation>Importar registros</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>In each overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initial modulus of elasticity. Left empty, it follows the rule under Options.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Inputs of the column</source>
        <translation>Datos de la columna</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interlocking spirals, in a row along the longer side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It appears on the cover of the report.</source>
        <translation>Aparece en la portada del informe.</translation>
    </message>
    <message>
        <source>It has no strength left in this direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep what is in the window</source>
        <translation>Conservar lo de la ventana</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Largest amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers of concrete through the depth of each section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left after losses R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, it follows from the hoop ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Legs parallel to the depth, the two outer ones included.</source>
        <translation>Ramas paralelas al peralte, incluidas las dos exteriores.</translation>
    </message>
    <message>
        <source>Legs parallel to the width, the two outer ones included.</source>
        <translation>Ramas paralelas al ancho, incluidas las dos exteriores.</translation>
    </message>
    <message>
        <source>Legs ∥ depth</source>
        <translation>Ramas ∥ peralte</translation>
    </message>
    <message>
        <source>Legs ∥ width</source>
        <translation>Ramas ∥ ancho</translation>
    </message>
    <message>
        <source>Length of the plastic hinge, with fy in MPa</source>
        <translation>Longitud de la articulación plástica, con fy en MPa</translation>
    </message>
    <message>
        <source>Length of the whole record.</source>
        <translation>Duración del registro completo.</translation>
    </message>
    <message>
        <source>Lets the concrete carry tension until it cracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Load points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load the file</source>
        <translation>Cargar el archivo</translation>
    </message>
    <message>
        <source>Loads to mark on the interaction diagrams, and to check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Logo…</source>
        <translation>Logotipo…</translation>
    </message>
    <message>
        <source>Loop shape β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loops under %1</source>
        <translation>Ciclos ante %1</translation>
    </message>
    <message>
        <source>Lowers the plateau for the damping of the soil. 1 neglects it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lybas and Sozen's index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>M-C of a beam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>M-C of a column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Materials and confinement</source>
        <translation>Materiales y confinamiento</translation>
    </message>
    <message>
        <source>Mean confining pressure</source>
        <translation>Presión media de confinamiento</translation>
    </message>
    <message>
        <source>Metric (tf, cm, kgf/cm²)</source>
        <translation>Métrico (tf, cm, kgf/cm²)</translation>
    </message>
    <message>
        <source>Mexican grade 42</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Modified Blakeley</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modified Clough</source>
        <translation>Clough modificado</translation>
    </message>
    <message>
        <source>Modulus Ec</source>
        <translation>Módulo Ec</translation>
    </message>
    <message>
        <source>Modulus Es</source>
        <translation>Módulo Es</translation>
    </message>
    <message>
        <source>Modulus of elasticity of the bars.</source>
        <translation>Módulo de elasticidad de las barras.</translation>
    </message>
    <message>
        <source>Modulus of the concrete</source>
        <translation>Módulo del concreto</translation>
    </message>
    <message>
        <source>Moment</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Moment Mx</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moment My</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moment-curvature</source>
        <translation>Momento-curvatura</translation>
    </message>
    <message>
        <source>More bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More tendons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motions</source>
        <translation>Sismos</translation>
    </message>
    <message>
        <source>Multiplies every acceleration. A negative factor reverses the direction.</source>
        <translation>Multiplica todas las aceleraciones. Un factor negativo invierte el sentido.</translation>
    </message>
    <message>
        <source>Multiplies every ordinate, as an importance factor does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multiplies the record for this model only, on top of the record's own scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTC 2004, by site period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTC 2004, by zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTC 2004, site period %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTC 2004, zone %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NTC, by parameters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Named points of the curves</source>
        <translation>Puntos notables de las curvas</translation>
    </message>
    <message>
        <source>Natural period at the initial stiffness.</source>
        <translation>Periodo natural con la rigidez inicial.</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No formula gives the confinement of this core, so it is taken as unconfined. Set its pressure under “Own confinement” to count the hoops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No formula was used outside its range.</source>
        <translation>Ninguna fórmula se usó fuera de su intervalo.</translation>
    </message>
    <message>
        <source>No strength left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No verdict yet: add a record on the Motions page.</source>
        <translation>Aún no hay dictamen: añada un registro en la página Sismos.</translation>
    </message>
    <message>
        <source>No verdict. %1</source>
        <translation>Sin dictamen. %1</translation>
    </message>
    <message>
        <source>No warnings</source>
        <translation>Sin advertencias</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Nominal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal takes f′c as typed. Expected takes 1.3 times that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normalised hysteretic energy</source>
        <translation>Energía histerética normalizada</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Oblong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Octagon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the inner face too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One column, from its section to its verdict under two synthetic motions.</source>
        <translation>Una columna, desde su sección hasta su dictamen ante dos movimientos sintéticos.</translation>
    </message>
    <message>
        <source>One column, ready to edit.</source>
        <translation>Una columna, lista para editar.</translation>
    </message>
    <message>
        <source>One of Mattock's steels, by its form, its grade in ksi and fpy/fpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordinate at that damping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordinate of the ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordinate of the plateau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ordinate with the spectrum's factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Other rules and oscillators under the same record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer diameter of the concrete.</source>
        <translation>Diámetro exterior del concreto.</translation>
    </message>
    <message>
        <source>Outline of the concrete.</source>
        <translation>Contorno del concreto.</translation>
    </message>
    <message>
        <source>Own confinement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P-delta</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P-delta uses up all the lateral strength at %1. That is the column's capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P-delta θ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Informe PDF</translation>
    </message>
    <message>
        <source>PGA</source>
        <translation>PGA</translation>
    </message>
    <message>
        <source>PGD</source>
        <translation>PGD</translation>
    </message>
    <message>
        <source>PGV</source>
        <translation>PGV</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Park and Ang's index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Park-Ang β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Past its strength: the farther it goes, the less it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak acceleration</source>
        <translation>Aceleración máxima</translation>
    </message>
    <message>
        <source>Peak displacement</source>
        <translation>Desplazamiento máximo</translation>
    </message>
    <message>
        <source>Peak ground acceleration, with the site's factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.svg)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg *.bmp *.svg)</translation>
    </message>
    <message>
        <source>Placed singly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane sections stay plane, and every point is in equilibrium with the axial load. First yield is where the farthest bar yields, and the nominal point where the extreme fibre reaches 0.003. The ultimate point is the first of core crushing, bar fracture, bar buckling and a fall to 80 % of the peak moment.</source>
        <translation>Las secciones planas permanecen planas y cada punto está en equilibrio con la carga axial. La primera fluencia ocurre cuando fluye la barra más alejada, y el punto nominal cuando la fibra extrema alcanza 0.003. El punto último es lo primero que ocurra entre el aplastamiento del núcleo, la fractura de una barra, su pandeo y la caída al 80 % del momento máximo.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive where it compresses the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive where it compresses the top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>Elaboró</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Preparando el informe…</translation>
    </message>
    <message>
        <source>Pressure across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure fl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prestress ratio, from the moments of the tendons and the bars about the concrete's resultant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of the report</source>
        <translation>Vista previa del informe</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Avance</translation>
    </message>
    <message>
        <source>Project data</source>
        <translation>Datos del proyecto</translation>
    </message>
    <message>
        <source>Project number</source>
        <translation>Número de proyecto</translation>
    </message>
    <message>
        <source>Project written to %1</source>
        <translation>Proyecto escrito en %1</translation>
    </message>
    <message>
        <source>Projects and columns (*.cimbra *.json);;All files (*)</source>
        <translation>Proyectos y columnas (*.cimbra *.json);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Publication</source>
        <translation>Publicación</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Quiet tail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R&amp;eport: preview, print, export…</source>
        <translation>Inform&amp;e: ver, imprimir, exportar…</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Ratio of the legs parallel to the depth</source>
        <translation>Cuantía de las ramas paralelas al peralte</translation>
    </message>
    <message>
        <source>Ratio of the legs parallel to the width</source>
        <translation>Cuantía de las ramas paralelas al ancho</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Recentring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Records, before scaling</source>
        <translation>Registros, antes de escalar</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Reduction for ductility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduction for overstrength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloading elastically, with its full stiffness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloading factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reloading with reduced stiffness, toward the farthest point reached before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Quitar el logotipo</translation>
    </message>
    <message>
        <source>Remove this column from the project</source>
        <translation>Quitar esta columna del proyecto</translation>
    </message>
    <message>
        <source>Repeated cycles show what a rule loses without going farther.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Report written to %1</source>
        <translation>Informe escrito en %1</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>Restablecer la vista</translation>
    </message>
    <message>
        <source>Reset, copy or export the plot</source>
        <translation>Restablecer, copiar o exportar la gráfica</translation>
    </message>
    <message>
        <source>Residual displacement</source>
        <translation>Desplazamiento residual</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Response of %1</source>
        <translation>Respuesta de %1</translation>
    </message>
    <message>
        <source>Response to %1</source>
        <translation>Respuesta ante %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Ring diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round pier with a spiral</source>
        <translation>Pila circular con zuncho</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule for Ec</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SI (kN, mm, MPa)</source>
        <translation>SI (kN, mm, MPa)</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Guardando</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Second coefficient</source>
        <translation>Segundo coeficiente</translation>
    </message>
    <message>
        <source>Second yield</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds between samples</source>
        <translation>Segundos entre muestras</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Section analysis</source>
        <translation>Análisis de la sección</translation>
    </message>
    <message>
        <source>Section. Bending compresses the top.</source>
        <translation>Sección. La flexión comprime la parte superior.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Seismic analysis of concrete bridge columns</source>
        <translation>Análisis sísmico de columnas de concreto para puentes</translation>
    </message>
    <message>
        <source>Seismic design of concrete bridge columns</source>
        <translation>Diseño sísmico de columnas de concreto para puentes</translation>
    </message>
    <message>
        <source>Seismic design of concrete bridge columns.
Free software under the GNU GPL, version 3 or later, with no warranty.</source>
        <translation>Diseño sísmico de columnas de concreto para puentes.
Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía.</translation>
    </message>
    <message>
        <source>Separate hoops</source>
        <translation>Aros separados</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Sets the core and its pressure yourself. Hollow sections and polygons have no formula, and are unconfined without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Shape of the hardening curve: 1 is a straight line, 2 a parabola.</source>
        <translation>Forma de la curva de endurecimiento: 1 es una recta y 2 una parábola.</translation>
    </message>
    <message>
        <source>Share of the bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the bars α</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear that the axial load carries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear that the concrete carries at the ultimate ductility μ, in MPa and mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shear that the hoops carry, with n legs (π/2 for a round hoop)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short cover: the steel at (%1, %2) is %3 from the face, where the cover and the hoop take %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signature and date</source>
        <translation>Firma y fecha</translation>
    </message>
    <message>
        <source>Single (cantilever)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size across the direction of bending.</source>
        <translation>Dimensión perpendicular a la dirección de flexión.</translation>
    </message>
    <message>
        <source>Size in the direction of bending.</source>
        <translation>Dimensión en la dirección de flexión.</translation>
    </message>
    <message>
        <source>Soft soil</source>
        <translation>Suelo blando</translation>
    </message>
    <message>
        <source>Soft unloading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Softening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soil damping</source>
        <translation>Amortiguamiento del suelo</translation>
    </message>
    <message>
        <source>Soil interaction β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soil of %1, seed %2</source>
        <translation>Suelo de %1, semilla %2</translation>
    </message>
    <message>
        <source>Soil period</source>
        <translation>Periodo del suelo</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Fuentes</translation>
    </message>
    <message>
        <source>Spaces bars just inside the hoops. Without it, the only bars are those under “More bars”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Spalled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectral ordinate, as a fraction of g</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Zuncho</translation>
    </message>
    <message>
        <source>Spirals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Start of the plateau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel of the bars</source>
        <translation>Acero de las barras</translation>
    </message>
    <message>
        <source>Steel of the hoops</source>
        <translation>Acero de los estribos</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one</source>
        <translation>Rigidez posterior a la fluencia, como fracción de la inicial</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one. It may be negative.</source>
        <translation>Rigidez posterior a la fluencia, como fracción de la inicial. Puede ser negativa.</translation>
    </message>
    <message>
        <source>Stiffness between cracking and yield, as a share of the initial one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stiffness of the cracked column</source>
        <translation>Rigidez de la columna agrietada</translation>
    </message>
    <message>
        <source>Strain at the confined strength</source>
        <translation>Deformación en la resistencia confinada</translation>
    </message>
    <message>
        <source>Strain at the greatest stress, where a bar is taken to break.</source>
        <translation>Deformación en el esfuerzo máximo, donde se supone que la barra se rompe.</translation>
    </message>
    <message>
        <source>Strain at which a bar buckles</source>
        <translation>Deformación a la que pandea una barra</translation>
    </message>
    <message>
        <source>Strain at which the plateau ends and hardening begins.</source>
        <translation>Deformación en que termina la meseta y empieza el endurecimiento.</translation>
    </message>
    <message>
        <source>Strain of the hoops at their greatest stress. It sets the strain at which the core crushes.</source>
        <translation>Deformación de los estribos en su esfuerzo máximo. Determina la deformación a la que se aplasta el núcleo.</translation>
    </message>
    <message>
        <source>Strand %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength cy</source>
        <translation>Resistencia cy</translation>
    </message>
    <message>
        <source>Strength fsu</source>
        <translation>Resistencia fsu</translation>
    </message>
    <message>
        <source>Strength f′c</source>
        <translation>Resistencia f′c</translation>
    </message>
    <message>
        <source>Strength over cracking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength over weight</source>
        <translation>Resistencia entre peso</translation>
    </message>
    <message>
        <source>Strengths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress in a tendon when the column is straight under its axial load. Left empty, it is R·0.74·fpu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress on the bars' yield plateau.</source>
        <translation>Esfuerzo en la meseta de fluencia de las barras.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Estudios</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Sintético</translation>
    </message>
    <message>
        <source>Synthetic…</source>
        <translation>Sintético…</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabla %1. %2</translation>
    </message>
    <message>
        <source>Table of your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tabulated spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takeda†</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes the moment of the displaced axial load from the lateral force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tendons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tendons evenly spaced on a ring about the centroid. It may be zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tensile strain after which a bar buckles when the load reverses, with n = P/(f′c·Ag)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension; farthest bar ε = %1</source>
        <translation>Tensión; barra más alejada ε = %1</translation>
    </message>
    <message>
        <source>The %1 columns were read as separate channels.</source>
        <translation>Las %1 columnas se leyeron como canales distintos.</translation>
    </message>
    <message>
        <source>The %1 values of each row were read across, as one series.</source>
        <translation>Los %1 valores de cada fila se leyeron de corrido, como una sola serie.</translation>
    </message>
    <message>
        <source>The CFE coefficients are tabulated from 0.5 to 1.4 s only. Outside that range they are extended without the manual's rising and falling branches, which overstates the demand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON ends before it is complete.</source>
        <translation>El JSON termina antes de estar completo.</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>El análisis se canceló.</translation>
    </message>
    <message>
        <source>The axial load is beyond the range of Goodnight's formula for bar buckling, so that limit is not marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axial load pushes the leaning column further. It is always on for a column whose own analysis has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axial load stays constant, the foundation is rigid, and each direction is shaken on its own. Bars are anchored and spliced so that they reach their strength. An input marked as a default was not entered by the designer.</source>
        <translation>La carga axial permanece constante, la cimentación es rígida y cada dirección se excita por separado. Las barras están ancladas y traslapadas de modo que alcanzan su resistencia. Un dato marcado «por omisión» no fue introducido por el diseñador.</translation>
    </message>
    <message>
        <source>The bar at (%1, %2) is not within the concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bars do not fit: %1 bars of %2 would overlap. There is room for %3.</source>
        <translation>Las barras no caben: %1 barras de %2 se traslaparían. Hay lugar para %3.</translation>
    </message>
    <message>
        <source>The bars do not fit: the cover, the hoops and two bars take %1, and the section measures %2.</source>
        <translation>Las barras no caben: el recubrimiento, los estribos y dos barras ocupan %1, y la sección mide %2.</translation>
    </message>
    <message>
        <source>The bars never yield in tension under this load. First yield is taken where the concrete reaches a strain of %1.</source>
        <translation>Con esta carga las barras nunca fluyen en tensión. La primera fluencia se toma donde el concreto alcanza una deformación de %1.</translation>
    </message>
    <message>
        <source>The bars slip out of the footing, which softens and pinches the loops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The base passes its ultimate curvature of %1. The fibres do not model buckled bars or broken hoops, so the loops beyond it may be too strong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The centres of the spirals are more than 0.75 of their diameter apart, which is too far for them to interlock well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chamfer leaves no room for the bars at the corners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chosen one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code whose stress block is drawn beside the diagram by fibres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column carries no weight, so its mass must be given before it can be shaken.</source>
        <translation>La columna no soporta peso, así que debe indicarse su masa para someterla a un sismo.</translation>
    </message>
    <message>
        <source>The column fails by %1, at a curvature ductility of %2 and a displacement ductility of %3.</source>
        <translation>La columna falla por %1, con una ductilidad de curvatura de %2 y una ductilidad de desplazamiento de %3.</translation>
    </message>
    <message>
        <source>The column fails in shear at %1, before its section fails in flexure at %2. That is its capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column is one mass on a hysteretic spring, taken from the idealised capacity curve. Its rule is %1, with a constant viscous damping of %2.</source>
        <translation>La columna es una masa sobre un resorte histerético, tomado de la curva de capacidad idealizada. Su regla es %1, con un amortiguamiento viscoso constante de %2.</translation>
    </message>
    <message>
        <source>The column is only %1 times as tall as it is deep. Below 2.5, shear may govern, and the plastic hinge formulas lose accuracy.</source>
        <translation>La altura de la columna es solo %1 veces su peralte. Por debajo de 2.5 puede regir el cortante, y las fórmulas de articulación plástica pierden precisión.</translation>
    </message>
    <message>
        <source>The column with another rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comma could be a decimal mark or could part two columns. Save the file with decimal points.</source>
        <translation>La coma puede ser un signo decimal o separar dos columnas. Guarde el archivo con punto decimal.</translation>
    </message>
    <message>
        <source>The concrete's modulus is too low for Mander's curve to peak at a strain of 0.002, so the peak strain is raised to %1.</source>
        <translation>El módulo del concreto es demasiado bajo para que la curva de Mander tenga su máximo en 0.002, así que esa deformación se aumenta a %1.</translation>
    </message>
    <message>
        <source>The confining pressure is %1 of f′c, beyond the 30 % that Mander's model covers. The confined strength is taken at 30 %.</source>
        <translation>La presión de confinamiento es %1 de f′c, más del 30 % que cubre el modelo de Mander. La resistencia confinada se toma al 30 %.</translation>
    </message>
    <message>
        <source>The confining pressure was set by the user, and not worked out from the hoops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The core is not wholly within the concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corners in order, in either sense.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The count and the time step cannot be read.</source>
        <translation>No se pueden leer el número de muestras ni el intervalo de tiempo.</translation>
    </message>
    <message>
        <source>The cracks are opening, so the stiffness has dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The damping must be from 0 to 100 %, and it is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The displacement at each period, at 5 % damping. Give these or accelerations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The displacement of the top in the last cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The displacements at which the top turns back, in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The displacements or the forces of the loop are all zero, or too large to be real.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dominant period of the ground. The norm gives this spectrum from 0.5 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ductility at failure under one push.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ductility at which the hardening ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The effective stress is above the tendons' yield stress, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fibre model ends at %1, far past any real column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fibre section cannot carry the axial load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>No se puede leer el archivo: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Any earlier file of this name is unchanged.</source>
        <translation>No se puede escribir el archivo: %1. Si ya había uno con este nombre, quedó intacto.</translation>
    </message>
    <message>
        <source>The file changed</source>
        <translation>El archivo cambió</translation>
    </message>
    <message>
        <source>The file does not state its time step.</source>
        <translation>El archivo no indica su intervalo de tiempo.</translation>
    </message>
    <message>
        <source>The file does not state its unit.</source>
        <translation>El archivo no indica su unidad.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 lines.</source>
        <translation>El archivo supera el límite de %1 líneas.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers.</source>
        <translation>El archivo no contiene filas de números.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>El archivo está vacío.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>El archivo supera el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>The file states neither its time step nor its unit.</source>
        <translation>El archivo no indica su intervalo de tiempo ni su unidad.</translation>
    </message>
    <message>
        <source>The formula gives a hinge longer than the column, so the column's height is used.</source>
        <translation>La fórmula da una articulación más larga que la columna, así que se usa la altura de la columna.</translation>
    </message>
    <message>
        <source>The header lists no channels.</source>
        <translation>El encabezado no enumera ningún canal.</translation>
    </message>
    <message>
        <source>The height of the loop over the strength: 0 dissipates nothing, 1 just recentres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hoops are %1 bar diameters apart, beyond the range of the formula for bar buckling. Its floor of 0.02 is used, and may be unsafe.</source>
        <translation>Los estribos están a %1 diámetros de barra, fuera del intervalo de la fórmula de pandeo. Se usa su mínimo de 0.02, que puede ser inseguro.</translation>
    </message>
    <message>
        <source>The hoops or their legs are too far apart to confine the core.</source>
        <translation>Los estribos o sus ramas están demasiado separados para confinar el núcleo.</translation>
    </message>
    <message>
        <source>The hoops overlap: their spacing is less than their diameter, %1.</source>
        <translation>Los estribos se traslapan: su separación es menor que su diámetro, %1.</translation>
    </message>
    <message>
        <source>The language of the report, whatever that of the window.</source>
        <translation>El idioma del informe, sea cual sea el de la ventana.</translation>
    </message>
    <message>
        <source>The line “%1” is missing.</source>
        <translation>Falta la línea «%1».</translation>
    </message>
    <message>
        <source>The list has %1 items; it must have from %2 to %3.</source>
        <translation>La lista tiene %1 elementos; debe tener de %2 a %3.</translation>
    </message>
    <message>
        <source>The mass that moves with the top of the column. Left empty, it is the axial load over g.</source>
        <translation>La masa que se mueve con el extremo superior de la columna. Si se deja vacía, es la carga axial entre g.</translation>
    </message>
    <message>
        <source>The name must end in .cimbra or .json.</source>
        <translation>El nombre debe terminar en .cimbra o .json.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>El anidamiento supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>The open project is unchanged.</source>
        <translation>El proyecto abierto no cambió.</translation>
    </message>
    <message>
        <source>The ordinate at 0.2 s, with the site's factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ordinate at 1 s, with the site's factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ordinates need a unit of acceleration or of length, such as g, cm/s2 or mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The original was not consulted.</source>
        <translation>No se consultó el original.</translation>
    </message>
    <message>
        <source>The outline crosses or touches itself or a hole, at (%1, %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline is too thin for its cover, hoops and bars.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline measures %1 by %2, outside the range from %3 to %4. Check its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path needs more than the limit of %1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period at which the ground shakes most.</source>
        <translation>El periodo con el que más vibra el terreno.</translation>
    </message>
    <message>
        <source>The periods must rise, but %1 follows %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The periods of the table's rows, rising.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plateau cannot end before it starts, at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure at right angles to the first, where they differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prestress closes the cracks and pulls it back toward the centre.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the report.</source>
        <translation>La impresora no aceptó el informe.</translation>
    </message>
    <message>
        <source>The project cannot be opened</source>
        <translation>No se puede abrir el proyecto</translation>
    </message>
    <message>
        <source>The project has no records yet. Drop a file here, choose Import, or add a synthetic motion.</source>
        <translation>El proyecto aún no tiene registros. Suelte aquí un archivo, elija Importar o añada un movimiento sintético.</translation>
    </message>
    <message>
        <source>The project is damaged: it is cut short, with %1 of its %2 bytes.</source>
        <translation>El proyecto está dañado: está truncado, con %1 de sus %2 bytes.</translation>
    </message>
    <message>
        <source>The project is damaged: its archive cannot be read.</source>
        <translation>El proyecto está dañado: no se puede leer su contenido.</translation>
    </message>
    <message>
        <source>The project is damaged: its content does not match its checksum.</source>
        <translation>El proyecto está dañado: su contenido no coincide con su suma de verificación.</translation>
    </message>
    <message>
        <source>The project is damaged: its format version cannot be read.</source>
        <translation>El proyecto está dañado: no se puede leer su versión de formato.</translation>
    </message>
    <message>
        <source>The project is damaged: its header cannot be read.</source>
        <translation>El proyecto está dañado: no se puede leer su encabezado.</translation>
    </message>
    <message>
        <source>The project was not saved</source>
        <translation>El proyecto no se guardó</translation>
    </message>
    <message>
        <source>The project was saved by a newer Cimbra, in format %1. This one reads formats up to %2.</source>
        <translation>El proyecto se guardó con un Cimbra más reciente, en el formato %1. Este lee hasta el formato %2.</translation>
    </message>
    <message>
        <source>The project would be larger than the limit of %1 MiB. Remove or trim some records.</source>
        <translation>El proyecto superaría el límite de %1 MiB. Quite o recorte algunos registros.</translation>
    </message>
    <message>
        <source>The pseudo-acceleration at each period, at 5 % damping. Give these or displacements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record is scaled to this peak.</source>
        <translation>El registro se escala a este máximo.</translation>
    </message>
    <message>
        <source>The report was not written</source>
        <translation>El informe no se escribió</translation>
    </message>
    <message>
        <source>The report would replace the project. Give it another name.</source>
        <translation>El informe reemplazaría al proyecto. Dele otro nombre.</translation>
    </message>
    <message>
        <source>The rules that scale a smooth spectrum were fitted up to about 30 % damping, and more is used here. Records are recomputed at any damping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section cannot carry an axial load of %1. It can carry from %2 (tension) to %3 (compression).</source>
        <translation>La sección no puede soportar una carga axial de %1. Soporta desde %2 (tensión) hasta %3 (compresión).</translation>
    </message>
    <message>
        <source>The section fails before it reaches its nominal strain. The ultimate point stands for the nominal one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section fails before its idealised yield curvature: it has no ductility.</source>
        <translation>La sección falla antes de su curvatura de fluencia idealizada: no tiene ductilidad.</translation>
    </message>
    <message>
        <source>The section finds no equilibrium under this axial load.</source>
        <translation>La sección no encuentra equilibrio con esta carga axial.</translation>
    </message>
    <message>
        <source>The section has neither bars nor tendons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The section is not symmetrical about the plane of bending. The neutral axis is held at its angle, which at the nominal point takes a further %1 about the other axis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The seismic zone, B to D, and the soil: I firm, II intermediate, III soft.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the initial stress that the losses leave. Used where the effective stress is left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the strength that the ordinary bars give. More makes the loops fatter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side that bending compresses: 0° is the top, 90° the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the sheets.</source>
        <translation>El tamaño de las hojas.</translation>
    </message>
    <message>
        <source>The spectrum's table runs from %1 to %2. Outside that range its nearest row is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spirals do not interlock: their centres are %1 apart, and they measure %2. Add a spiral.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spirals nearly coincide: their centres are %1 apart. Use fewer, or a circle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stability coefficient P/(k·H): the share of the stiffness that the weight takes away. Zero leaves P-delta out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The steel takes up nearly all of the core.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The strain of the extreme fibre, or of the farthest bar, at the nominal moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The strength, %1, is below the yield stress, %2.</source>
        <translation>La resistencia, %1, es menor que el esfuerzo de fluencia, %2.</translation>
    </message>
    <message>
        <source>The strength, over the force that cracks the member.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tendon at (%1, %2) is not within the concrete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text from line %1 on was left out: “%2”.</source>
        <translation>Se omitió el texto a partir de la línea %1: «%2».</translation>
    </message>
    <message>
        <source>The time step here is %1, and elsewhere %2. The steps must be even.</source>
        <translation>El intervalo de tiempo aquí es %1, y en el resto %2. Los intervalos deben ser iguales.</translation>
    </message>
    <message>
        <source>The title of the project and of its report.</source>
        <translation>El título del proyecto y de su informe.</translation>
    </message>
    <message>
        <source>The ultimate strain must be above the hardening strain, %1.</source>
        <translation>La deformación última debe ser mayor que la de endurecimiento, %1.</translation>
    </message>
    <message>
        <source>The units of the report, whatever those of the window.</source>
        <translation>Las unidades del informe, sean cuales sean las de la ventana.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>El valor no es un número finito.</translation>
    </message>
    <message>
        <source>The verdict is the worst over the records that count.</source>
        <translation>El dictamen es el peor entre los registros que cuentan.</translation>
    </message>
    <message>
        <source>The wall is so thick that it leaves no void.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wall is too thin: its cover, hoops and bars take %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight of the dissipated energy in Park and Ang's index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are %1 periods and %2 ordinates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no warnings.</source>
        <translation>No hay advertencias.</translation>
    </message>
    <message>
        <source>There is no bar of size %1.</source>
        <translation>No existe una barra de tamaño %1.</translation>
    </message>
    <message>
        <source>There is no channel “%1”. The file has: %2.</source>
        <translation>No existe el canal «%1». El archivo tiene: %2.</translation>
    </message>
    <message>
        <source>There is no response to show yet. It needs a record, from the Motions page, and a column that can be analysed.</source>
        <translation>Aún no hay respuesta que mostrar. Hacen falta un registro, de la página Sismos, y una columna que pueda analizarse.</translation>
    </message>
    <message>
        <source>There is no such field.</source>
        <translation>No existe ese campo.</translation>
    </message>
    <message>
        <source>These are the %1 most demanded of the project's %2 columns.</source>
        <translation>Estas son las %1 más demandadas de las %2 columnas del proyecto.</translation>
    </message>
    <message>
        <source>Thickness of the wall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This axial load leaves the section no strength in bending.</source>
        <translation>Esta carga axial deja a la sección sin resistencia a flexión.</translation>
    </message>
    <message>
        <source>This comes from the column, and cannot be given with --column.</source>
        <translation>Este dato proviene de la columna y no puede indicarse con --column.</translation>
    </message>
    <message>
        <source>This file holds %1, not acceleration.</source>
        <translation>Este archivo contiene %1, no aceleración.</translation>
    </message>
    <message>
        <source>This is a binary file, not text.</source>
        <translation>Este es un archivo binario, no de texto.</translation>
    </message>
    <message>
        <source>This is a group of fields, not a single value.</source>
        <translation>Este es un grupo de campos, no un solo valor.</translation>
    </message>
    <message>
        <source>This is not a Cimbra project, or its beginning is damaged.</source>
        <translation>Este no es un proyecto de Cimbra, o su inicio está dañado.</translation>
    </message>
    <message>
        <source>This is not valid JSON: “%1”. Check the quotes, commas and brackets here and just before.</source>
        <translation>Esto no es JSON válido: «%1». Revise las comillas, comas y llaves aquí y justo antes.</translation>
    </message>
    <message>
        <source>This key is given twice.</source>
        <translation>Esta clave aparece dos veces.</translation>
    </message>
    <message>
        <source>This key is unknown here. The keys are: %1.</source>
        <translation>Esta clave no se reconoce aquí. Las claves son: %1.</translation>
    </message>
    <message>
        <source>This row has %1 values, and the first has %2.</source>
        <translation>Esta fila tiene %1 valores, y la primera tiene %2.</translation>
    </message>
    <message>
        <source>This row has no value in column %1.</source>
        <translation>Esta fila no tiene valor en la columna %1.</translation>
    </message>
    <message>
        <source>This section cannot be built. The last one that could is drawn.</source>
        <translation>Esta sección no puede construirse. Se dibuja la última que sí.</translation>
    </message>
    <message>
        <source>This text is in a code page that cannot be told from its bytes. Save the file as UTF-8.</source>
        <translation>Este texto está en una página de códigos que no puede deducirse de sus bytes. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>Tight spacing: the steel at (%1, %2) is %3 clear of its neighbour, where %4 is usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Intervalo de tiempo</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>To the right of the origin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trilinear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turning points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tutorial for designers</source>
        <translation>Tutorial para diseñadores</translation>
    </message>
    <message>
        <source>Tutorial for instructors</source>
        <translation>Tutorial para docentes</translation>
    </message>
    <message>
        <source>Type 2 is for sites ruled by earthquakes of magnitude 5.5 or less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typed protocol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>US (kip, in, ksi)</source>
        <translation>EE. UU. (kip, in, ksi)</translation>
    </message>
    <message>
        <source>Ultimate</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>Ultimate ductility μu</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ultimate strain εsu</source>
        <translation>Deformación última εsu</translation>
    </message>
    <message>
        <source>Under %1 the column collapses at %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under %1 the column loses all its strength at %2, and collapses.</source>
        <translation>Ante %1 la columna pierde toda su resistencia a los %2 y colapsa.</translation>
    </message>
    <message>
        <source>Under %1 the column passes its capacity. The fibres do not model buckled bars or broken hoops, so the response beyond that point is not reliable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under %1 the column passes its capacity. The response beyond that point only extends the rule, and is not reliable.</source>
        <translation>Ante %1 la columna rebasa su capacidad. La respuesta posterior solo prolonga la regla y no es confiable.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Unless one is chosen here, the rule is fitted to the column's own capacity curve.</source>
        <translation>Si no se elige una aquí, la regla se ajusta a la curva de capacidad de la propia columna.</translation>
    </message>
    <message>
        <source>Unloading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unloading elastically, with its full stiffness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unloading exponent</source>
        <translation>Exponente de descarga</translation>
    </message>
    <message>
        <source>Unloading with reduced stiffness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Untitled project</source>
        <translation>Proyecto sin título</translation>
    </message>
    <message>
        <source>Used where Ec is left empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertices of the core</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Viscous damping, as a share of critical at the initial stiffness.</source>
        <translation>Amortiguamiento viscoso, como fracción del crítico con la rigidez inicial.</translation>
    </message>
    <message>
        <source>Voids within the outline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume of the hoops over that of the core. Left empty, it is that of the hoops as drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volumetric ratio of the hoops</source>
        <translation>Cuantía volumétrica de los estribos</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Warnings and assumptions</source>
        <translation>Advertencias e hipótesis</translation>
    </message>
    <message>
        <source>Warnings: %1. They are gathered under “Warnings and assumptions”.</source>
        <translation>Advertencias: %1. Se reúnen en «Advertencias e hipótesis».</translation>
    </message>
    <message>
        <source>What is shaken beside the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of Blakeley's sets of constants to use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the project's columns are shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole strain at which a tendon is taken to break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Wire %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With P-delta the column has no lateral strength left when it yields: it is too slender for this load.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With P-delta the lateral force falls below 80 % of the yield force before the section fails.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With none, the core ends at the centreline of the hoops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work: %1</source>
        <translation>Trabajo: %1</translation>
    </message>
    <message>
        <source>Working out the verdict…</source>
        <translation>Calculando el dictamen…</translation>
    </message>
    <message>
        <source>Write key=value, not “%1”.</source>
        <translation>Escriba clave=valor, no «%1».</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Fluencia</translation>
    </message>
    <message>
        <source>Yield displacement</source>
        <translation>Desplazamiento de fluencia</translation>
    </message>
    <message>
        <source>Yield force</source>
        <translation>Fuerza de fluencia</translation>
    </message>
    <message>
        <source>Yield force over weight.</source>
        <translation>Fuerza de fluencia entre peso.</translation>
    </message>
    <message>
        <source>Yield stress fy</source>
        <translation>Fluencia fy</translation>
    </message>
    <message>
        <source>Yield stress fyh</source>
        <translation>Fluencia fyh</translation>
    </message>
    <message>
        <source>Yield stress of the hoops. Left empty, it is that of the bars.</source>
        <translation>Esfuerzo de fluencia de los estribos. Si se deja vacío, es el de las barras.</translation>
    </message>
    <message>
        <source>Yielded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yielding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yielding little by little: the stiffness fades as the force nears the strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yielding, while the force still rises slowly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yielding: it moves on without taking more force.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zone and soil</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>add a synthetic motion</source>
        <translation>añadir un movimiento sintético</translation>
    </message>
    <message>
        <source>buckling of a bar</source>
        <translation>pandeo de una barra</translation>
    </message>
    <message>
        <source>crushing of the core</source>
        <translation>aplastamiento del núcleo</translation>
    </message>
    <message>
        <source>demand %1 / capacity %2 = %3</source>
        <translation>demanda %1 / capacidad %2 = %3</translation>
    </message>
    <message>
        <source>displacement</source>
        <translation>desplazamiento</translation>
    </message>
    <message>
        <source>duplicate the column</source>
        <translation>duplicar la columna</translation>
    </message>
    <message>
        <source>edit</source>
        <translation>editar</translation>
    </message>
    <message>
        <source>edit the project data</source>
        <translation>editar los datos del proyecto</translation>
    </message>
    <message>
        <source>edit “%1”</source>
        <translation>editar «%1»</translation>
    </message>
    <message>
        <source>fracture of a bar</source>
        <translation>fractura de una barra</translation>
    </message>
    <message>
        <source>fracture of a tendon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import a record</source>
        <translation>importar un registro</translation>
    </message>
    <message>
        <source>instability under P-delta</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>loss of strength</source>
        <translation>pérdida de resistencia</translation>
    </message>
    <message>
        <source>neutral axis, c = %1</source>
        <translation>eje neutro, c = %1</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>no hay permiso</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>gráfica</translation>
    </message>
    <message>
        <source>remove the column</source>
        <translation>quitar la columna</translation>
    </message>
    <message>
        <source>remove the record</source>
        <translation>quitar el registro</translation>
    </message>
    <message>
        <source>shear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>el disco está lleno</translation>
    </message>
    <message>
        <source>the disk is read-only</source>
        <translation>el disco es de solo lectura</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>no existe ese archivo o carpeta</translation>
    </message>
    <message>
        <source>tutorial-designer</source>
        <translation>tutorial-designer.es</translation>
    </message>
    <message>
        <source>tutorial-instructor</source>
        <translation>tutorial-instructor.es</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>sin título</translation>
    </message>
    <message>
        <source>velocity</source>
        <translation>velocidad</translation>
    </message>
    <message>
        <source>Ø%1</source>
        <translation>Ø%1</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write one of those.</source>
        <translation>«%1» puede significar %2 o %3. Escriba uno de los dos.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>“%1” is not a range. Write from:to:count, with a whole count from 1 to %2.</source>
        <translation>«%1» no es un intervalo. Escriba desde:hasta:cantidad, con una cantidad entera de 1 a %2.</translation>
    </message>
    <message>
        <source>“%1” is not a row of numbers.</source>
        <translation>«%1» no es una fila de números.</translation>
    </message>
    <message>
        <source>“%1” is not a unit for this value. Use one of: %2.</source>
        <translation>«%1» no es una unidad para este valor. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number that this field can hold.</source>
        <translation>«%1» no es un número entero que quepa en este campo.</translation>
    </message>
    <message>
        <source>“%1” is not expected here: this value has no unit.</source>
        <translation>No se espera «%1» aquí: este valor no tiene unidad.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>«%1» no es ninguno de estos: %2.</translation>
    </message>
    <message>
        <source>⚠ Warnings: %1</source>
        <translation>⚠ Advertencias: %1</translation>
    </message>
    <message>
        <source>✓ Passes: %1 · %2</source>
        <translation>✓ Cumple: %1 · %2</translation>
    </message>
    <message>
        <source>✓ passes</source>
        <translation>✓ cumple</translation>
    </message>
    <message>
        <source>✗ FAILS</source>
        <translation>✗ NO CUMPLE</translation>
    </message>
    <message>
        <source>✗ Fails: %1 · %2</source>
        <translation>✗ No cumple: %1 · %2</translation>
    </message>
</context>
</TS>
