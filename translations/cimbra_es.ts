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
        <source>%1 %2 · %3</source>
        <translation>%1 %2 · %3</translation>
    </message>
    <message>
        <source>%1 (%2 matched)</source>
        <translation>%1 (%2 ajustados)</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 de %3)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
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
        <source>%1 (matched)</source>
        <translation>%1 (ajustado al espectro)</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (no existe)</translation>
    </message>
    <message>
        <source>%1 (reinforcement assumed)</source>
        <translation>%1 (refuerzo supuesto)</translation>
    </message>
    <message>
        <source>%1 (second-hand)</source>
        <translation>%1 (de segunda mano)</translation>
    </message>
    <message>
        <source>%1 (some matched)</source>
        <translation>%1 (algunos ajustados al espectro)</translation>
    </message>
    <message>
        <source>%1 (some synthetic)</source>
        <translation>%1 (algunos sintéticos)</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (sintético)</translation>
    </message>
    <message>
        <source>%1 (unverified)</source>
        <translation>%1 (sin verificar)</translation>
    </message>
    <message>
        <source>%1 Give %2.</source>
        <translation>%1 Indique %2.</translation>
    </message>
    <message>
        <source>%1 Layers passed over for their names: %2.</source>
        <translation>%1 Capas omitidas por su nombre: %2.</translation>
    </message>
    <message>
        <source>%1 Time taken: %2. Click any point to open its analysis.</source>
        <translation>%1 Tiempo: %2. Haga clic en un punto para abrir su análisis.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 a los %2</translation>
    </message>
    <message>
        <source>%1 bars from Ø%2 to Ø%3, ρ = %4</source>
        <translation>%1 barras de Ø%2 a Ø%3, ρ = %4</translation>
    </message>
    <message>
        <source>%1 bars of %2 do not fit in the third of the cap beam that is next to its face.</source>
        <translation>%1 barras de %2 no caben en el tercio del cabezal contiguo a su cara.</translation>
    </message>
    <message>
        <source>%1 bars Ø%2</source>
        <translation>%1 barras Ø%2</translation>
    </message>
    <message>
        <source>%1 bars Ø%2, ρ = %3</source>
        <translation>%1 barras Ø%2, ρ = %3</translation>
    </message>
    <message>
        <source>%1 buckles %2 under %3, in the combination %4. Make it shorter or larger.</source>
        <translation>%1 se pandea %2 bajo %3, en la combinación %4. Hágala más corta o de mayor sección.</translation>
    </message>
    <message>
        <source>%1 cannot be designed. %2</source>
        <translation>No se puede diseñar %1. %2</translation>
    </message>
    <message>
        <source>%1 checks</source>
        <translation>%1 revisiones</translation>
    </message>
    <message>
        <source>%1 does not bring the system to a ductility of %2, even when scaled by %3.</source>
        <translation>%1 no lleva el sistema a una ductilidad de %2, ni siquiera escalado por %3.</translation>
    </message>
    <message>
        <source>%1 fails %2 of %3 checks. The worst, at %4: %5.</source>
        <translation>%1 no cumple %2 de %3 revisiones. La peor, con %4: %5.</translation>
    </message>
    <message>
        <source>%1 frames written.</source>
        <translation>Se escribieron %1 cuadros.</translation>
    </message>
    <message>
        <source>%1 gives no sensitivity for this channel at the time of the record.</source>
        <translation>%1 no da la sensibilidad de este canal en la fecha del registro.</translation>
    </message>
    <message>
        <source>%1 has %2 channels, and the first (%3) is used. Choose one with --channel.</source>
        <translation>%1 tiene %2 canales y se usa el primero (%3). Elija uno con --channel.</translation>
    </message>
    <message>
        <source>%1 has %2 channels, and the first (%3) is used. Choose one with “channel”.</source>
        <translation>%1 tiene %2 canales, y se usa el primero (%3). Elija uno con «channel».</translation>
    </message>
    <message>
        <source>%1 has %2 more warnings, which the record command lists.</source>
        <translation>%1 tiene %2 advertencias más, que enumera el comando record.</translation>
    </message>
    <message>
        <source>%1 has a scale of zero, so it cannot be scaled up.</source>
        <translation>%1 tiene escala cero, así que no puede incrementarse.</translation>
    </message>
    <message>
        <source>%1 has no length.</source>
        <translation>%1 no tiene longitud.</translation>
    </message>
    <message>
        <source>%1 has no motion to scale.</source>
        <translation>%1 no tiene movimiento que escalar.</translation>
    </message>
    <message>
        <source>%1 has no rule for Q' and R, so the forces are divided by Q alone.</source>
        <translation>%1 no tiene regla para Q' y R, así que las fuerzas se dividen solo entre Q.</translation>
    </message>
    <message>
        <source>%1 has no stiffness.</source>
        <translation>%1 no tiene rigidez.</translation>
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
        <source>%1 is scaled by %2.</source>
        <translation>%1 se escala por %2.</translation>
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
        <source>%1 is unstable: it can move without straining any member.</source>
        <translation>%1 es inestable: puede moverse sin deformar ningún elemento.</translation>
    </message>
    <message>
        <source>%1 legs cannot be evenly spaced on %2 bars. The confinement takes them as evenly spaced.</source>
        <translation>%1 ramas no pueden repartirse por igual entre %2 barras. El confinamiento las supone equidistantes.</translation>
    </message>
    <message>
        <source>%1 m²</source>
        <translation>%1 m²</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 of %2 × %3</source>
        <translation>%1 de %2 × %3</translation>
    </message>
    <message>
        <source>%1 of the target</source>
        <translation>%1 del objetivo</translation>
    </message>
    <message>
        <source>%1 of Ø%2</source>
        <translation>%1 de Ø%2</translation>
    </message>
    <message>
        <source>%1 pairs are wanted. Of the %2 that were found, %3 are different motions that come near the target with a factor from %4 to %5.</source>
        <translation>Se piden %1 pares. De los %2 encontrados, %3 son movimientos distintos que se acercan al objetivo con un factor de %4 a %5.</translation>
    </message>
    <message>
        <source>%1 passes all %2 checks. The columns work at %3 of their strength.</source>
        <translation>%1 cumple las %2 revisiones. Las columnas trabajan a %3 de su resistencia.</translation>
    </message>
    <message>
        <source>%1 samples, %2 apart.</source>
        <translation>%1 muestras, cada %2.</translation>
    </message>
    <message>
        <source>%1 spans need %2 piers, and there are %3.</source>
        <translation>%1 claros necesitan %2 pilas, y hay %3.</translation>
    </message>
    <message>
        <source>%1 tendons, %2 in all, at %3</source>
        <translation>%1 tendones, %2 en total, a %3</translation>
    </message>
    <message>
        <source>%1 values</source>
        <translation>%1 valores</translation>
    </message>
    <message>
        <source>%1 was passed over as another copy of %2.</source>
        <translation>Se descartó %1 por ser otra copia de %2.</translation>
    </message>
    <message>
        <source>%1 was skipped. %2</source>
        <translation>Se omitió %1. %2</translation>
    </message>
    <message>
        <source>%1 would need a factor of %2, which is beyond the limit.</source>
        <translation>%1 necesitaría un factor de %2, que excede el límite.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>%1 · %2 · %3</source>
        <translation>%1 · %2 · %3</translation>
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
        <source>%1 Ø%2</source>
        <translation>%1 Ø%2</translation>
    </message>
    <message>
        <source>%1 Ø%2 (%3×%4)</source>
        <translation>%1 Ø%2 (%3×%4)</translation>
    </message>
    <message>
        <source>%1 Ø%2 at %3, cover %4</source>
        <translation>%1 Ø%2 a cada %3, recubrimiento %4</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1%2</source>
        <translation>%1%2</translation>
    </message>
    <message>
        <source>%1%2□ %3</source>
        <translation>%1%2□ %3</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, %2 + %3 legs</source>
        <translation>%1, %2 + %3 ramas</translation>
    </message>
    <message>
        <source>%1, %2 legs</source>
        <translation>%1, %2 ramas</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1, %2 × %3</translation>
    </message>
    <message>
        <source>%1, %2: %3 of the mass</source>
        <translation>%1, %2: %3 de la masa</translation>
    </message>
    <message>
        <source>%1, %2×%3 legs</source>
        <translation>%1, %2×%3 ramas</translation>
    </message>
    <message>
        <source>%1, T = %2</source>
        <translation>%1, T = %2</translation>
    </message>
    <message>
        <source>%1, at %2 and a damping of %3</source>
        <translation>%1, en %2 y con amortiguamiento de %3</translation>
    </message>
    <message>
        <source>%1, damaged</source>
        <translation>%1, con daño</translation>
    </message>
    <message>
        <source>%1, damping %2</source>
        <translation>%1, amortiguamiento de %2</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <translation>%1, ec. %2</translation>
    </message>
    <message>
        <source>%1, fibres</source>
        <translation>%1, fibras</translation>
    </message>
    <message>
        <source>%1, intact</source>
        <translation>%1, sin daño</translation>
    </message>
    <message>
        <source>%1, no. %2</source>
        <translation>%1, n.º %2</translation>
    </message>
    <message>
        <source>%1, peak %2</source>
        <translation>%1, máximo %2</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <translation>%1, tabla %2</translation>
    </message>
    <message>
        <source>%1, under %2</source>
        <translation>%1, bajo %2</translation>
    </message>
    <message>
        <source>%1, under %2, at %3.</source>
        <translation>%1, bajo %2, con %3.</translation>
    </message>
    <message>
        <source>%1, ρ = %2</source>
        <translation>%1, ρ = %2</translation>
    </message>
    <message>
        <source>%1-answers</source>
        <translation>%1-respuestas</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1. A click on the list or the map applies a column.</source>
        <translation>%1. Un clic en la lista o en el mapa aplica una columna.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 of %3 files read; %4 could not be used.</source>
        <translation>%1: %2 de %3 archivos leídos; %4 no se pudieron usar.</translation>
    </message>
    <message>
        <source>%1: %2 records</source>
        <translation>%1: %2 registros</translation>
    </message>
    <message>
        <source>%1: %2 records (%3 synthetic)</source>
        <translation>%1: %2 registros (sintéticos: %3)</translation>
    </message>
    <message>
        <source>%1: %2 · %3</source>
        <translation>%1: %2 · %3</translation>
    </message>
    <message>
        <source>%1: %2, bars %3, at (%4, %5), layers %6</source>
        <translation>%1: %2, barras %3, en (%4, %5), capas %6</translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>%1: cannot be analysed</source>
        <translation>%1: no se puede analizar</translation>
    </message>
    <message>
        <source>%1: no width is given.</source>
        <translation>%1: no se da su ancho.</translation>
    </message>
    <message>
        <source>%1: strain %2, stress %3, in compression</source>
        <translation>%1: deformación %2, esfuerzo %3, en compresión</translation>
    </message>
    <message>
        <source>%1: strain %2, stress %3, in tension</source>
        <translation>%1: deformación %2, esfuerzo %3, en tensión</translation>
    </message>
    <message>
        <source>%1: the oscillator of %2 collapses.</source>
        <translation>%1: el oscilador de %2 colapsa.</translation>
    </message>
    <message>
        <source>%1: the residual capacity R is %2. %3</source>
        <translation>%1: la capacidad residual R es %2. %3</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>%1; %2 vertical and %3 horizontal legs</source>
        <translation>%1; %2 ramas verticales y %3 horizontales</translation>
    </message>
    <message>
        <source>%1; %2; %3</source>
        <translation>%1; %2; %3</translation>
    </message>
    <message>
        <source>%1; bars %2; hoops %3</source>
        <translation>%1; barras %2; estribos %3</translation>
    </message>
    <message>
        <source>%1; outside, %2</source>
        <translation>%1; fuera, %2</translation>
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
        <source>&amp;Help on this field</source>
        <translation>A&amp;yuda de este campo</translation>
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
        <source>(%1, %2), side %3. %4</source>
        <translation>(%1, %2), lado %3. %4</translation>
    </message>
    <message>
        <source>(%1, %2). %3</source>
        <translation>(%1, %2). %3</translation>
    </message>
    <message>
        <source>0 to 0.5·f′c·Ag, or type a list such as 0; 2000; 4000</source>
        <translation>De 0 a 0.5·f′c·Ag, o una lista como 0; 200; 400</translation>
    </message>
    <message>
        <source>0.2 in the first edition of the Caltrans criteria, and 0.25 later.</source>
        <translation>0.2 en la primera edición de los criterios de Caltrans, y 0.25 después.</translation>
    </message>
    <message>
        <source>1 check</source>
        <translation>1 revisión</translation>
    </message>
    <message>
        <source>1 for a bridge with one deck.</source>
        <translation>1 para un puente de un solo tablero.</translation>
    </message>
    <message>
        <source>1 for a regular structure. It changes Is, but not R.</source>
        <translation>1 para una estructura regular. Cambia Is, pero no R.</translation>
    </message>
    <message>
        <source>1 for a structure that age has not weakened. It changes Is, but not R.</source>
        <translation>1 para una estructura que la edad no ha debilitado. Cambia Is, pero no R.</translation>
    </message>
    <message>
        <source>1.5 for urban bridges, and 1 for small private ones.</source>
        <translation>1.5 para puentes urbanos y 1 para puentes particulares pequeños.</translation>
    </message>
    <message>
        <source>16 % and 84 %</source>
        <translation>16 % y 84 %</translation>
    </message>
    <message>
        <source>16th and 84th percentiles</source>
        <translation>Percentiles 16 y 84</translation>
    </message>
    <message>
        <source>4 for a ductile frame. A single column does not meet the conditions for it.</source>
        <translation>4 para un marco dúctil. Una columna aislada no cumple sus requisitos.</translation>
    </message>
    <message>
        <source>A .cimbra file, or a column in JSON.</source>
        <translation>Un archivo .cimbra, o una columna en JSON.</translation>
    </message>
    <message>
        <source>A Butterworth filter, run forwards and backwards so that it shifts nothing in time.</source>
        <translation>Un filtro de Butterworth, aplicado hacia adelante y hacia atrás para no desfasar el registro.</translation>
    </message>
    <message>
        <source>A DXF file may have at most %1 MB. Save the section alone in a file of its own.</source>
        <translation>Un archivo DXF puede tener como máximo %1 MB. Guarde la sección sola en un archivo aparte.</translation>
    </message>
    <message>
        <source>A PDF of empty forms, to take to an inspection.</source>
        <translation>Un PDF de formatos en blanco, para llevar a una inspección.</translation>
    </message>
    <message>
        <source>A PDF of the assessment alone.</source>
        <translation>Un PDF solo con la evaluación.</translation>
    </message>
    <message>
        <source>A bar breaks</source>
        <translation>Se rompe una barra</translation>
    </message>
    <message>
        <source>A box with 300 bars, its own confining pressure, and load points on its interaction diagrams.</source>
        <translation>Un cajón con 300 barras, presión de confinamiento propia y puntos de carga en sus diagramas de interacción.</translation>
    </message>
    <message>
        <source>A bridge after an earthquake</source>
        <translation>Un puente después de un sismo</translation>
    </message>
    <message>
        <source>A bridge has from 1 to %1 spans.</source>
        <translation>Un puente tiene de 1 a %1 claros.</translation>
    </message>
    <message>
        <source>A chapter appears only if the project has something for it.</source>
        <translation>Un capítulo aparece solo si el proyecto tiene algo para él.</translation>
    </message>
    <message>
        <source>A click or Enter chooses a row.</source>
        <translation>Un clic o Intro elige una fila.</translation>
    </message>
    <message>
        <source>A clipped block is read whole.</source>
        <translation>Un bloque recortado se lee entero.</translation>
    </message>
    <message>
        <source>A code marked as unverified has not been checked against its original text.</source>
        <translation>Una norma marcada como sin verificar no se cotejó con su texto original.</translation>
    </message>
    <message>
        <source>A code's least seat width: the seats are held only to the deck's movement.</source>
        <translation>El ancho mínimo de apoyo de una norma: los apoyos solo se comparan con el movimiento del tablero.</translation>
    </message>
    <message>
        <source>A code's spectrum or a table, or the records of the Motions page.</source>
        <translation>El espectro de una norma o una tabla, o los registros de la página Sismos.</translation>
    </message>
    <message>
        <source>A column</source>
        <translation>Una columna</translation>
    </message>
    <message>
        <source>A column fixed at both ends is in double bending, and acts as two cantilevers of half its height.</source>
        <translation>Una columna empotrada en ambos extremos está en curvatura doble y trabaja como dos voladizos de la mitad de su altura.</translation>
    </message>
    <message>
        <source>A column has crushed cover or wide cracks (level III)</source>
        <translation>Una columna tiene recubrimiento aplastado o grietas anchas (nivel III)</translation>
    </message>
    <message>
        <source>A column has wide diagonal cracks</source>
        <translation>Una columna tiene grietas diagonales anchas</translation>
    </message>
    <message>
        <source>A column shows its bars (level IV or V)</source>
        <translation>Una columna tiene barras expuestas (nivel IV o V)</translation>
    </message>
    <message>
        <source>A column that does not lean may still have yielded and come back. Look at its cracks.</source>
        <translation>Una columna sin desplomo pudo haber fluido y regresado. Revise sus grietas.</translation>
    </message>
    <message>
        <source>A continuous spiral confines a little better than separate hoops.</source>
        <translation>Un zuncho continuo confina un poco mejor que los aros separados.</translation>
    </message>
    <message>
        <source>A cover of %1 leaves too little core in the columns or the cap beam.</source>
        <translation>Un recubrimiento de %1 deja muy poco núcleo en las columnas o en el cabezal.</translation>
    </message>
    <message>
        <source>A crack of %1 is wider than this column shows at failure, so η is 0.</source>
        <translation>Una grieta de %1 es más ancha que la de esta columna en la falla, así que η es 0.</translation>
    </message>
    <message>
        <source>A crack of %1 means a peak of about %2, and η = %3. The guide's table gives %4.</source>
        <translation>Una grieta de %1 indica un máximo de unos %2, y η = %3. La tabla de la guía da %4.</translation>
    </message>
    <message>
        <source>A cracked concrete pier follows Clough's rule. It yields at a constant force. It unloads with its first stiffness divided by μ to the power α, where μ is the ductility reached on that side. Once its force is zero it heads for its farthest point on the other side, or for the yield point if it has not yielded there.</source>
        <translation>Una pila de concreto agrietado sigue la regla de Clough. Fluye con fuerza constante. Descarga con su rigidez inicial dividida entre μ elevada a α, donde μ es la ductilidad alcanzada de ese lado. Cuando su fuerza se anula, se dirige a su punto más lejano del otro lado, o al de fluencia si allí no ha fluido.</translation>
    </message>
    <message>
        <source>A curve is drawn for each of these loads.</source>
        <translation>Se dibuja una curva para cada una de estas cargas.</translation>
    </message>
    <message>
        <source>A deck that holds the top along the bridge often leaves it free to turn across.</source>
        <translation>Un tablero que sujeta la cabeza a lo largo del puente suele dejarla girar en sentido transversal.</translation>
    </message>
    <message>
        <source>A deeper footing: %1</source>
        <translation>Una zapata más peraltada: %1</translation>
    </message>
    <message>
        <source>A design spectrum, drawn beside the elastic spectra of the records.</source>
        <translation>Un espectro de diseño, dibujado junto a los espectros elásticos de los registros.</translation>
    </message>
    <message>
        <source>A drawn outline and placed bars are not changed for you, and the other changes leave it at %1. Redraw the section.</source>
        <translation>Un contorno dibujado y las barras colocadas no se cambian automáticamente, y los demás cambios la dejan en %1. Redibuje la sección.</translation>
    </message>
    <message>
        <source>A ductile column fails in bending and a brittle one in shear. A short one is less than twice as tall as it is deep.</source>
        <translation>Una columna dúctil falla por flexión y una frágil por cortante. La altura de una corta es menor que dos veces su peralte.</translation>
    </message>
    <message>
        <source>A ductile pier with ties, designed by forces, with its load cases. All its data are made up.</source>
        <translation>Una pila dúctil con estribos, diseñada por fuerzas, con sus casos de carga. Todos sus datos son inventados.</translation>
    </message>
    <message>
        <source>A factor</source>
        <translation>Un factor</translation>
    </message>
    <message>
        <source>A fifth of the strength is lost</source>
        <translation>Pierde un quinto de su resistencia</translation>
    </message>
    <message>
        <source>A footing has moved, or has lost the ground under it</source>
        <translation>Una zapata se movió o perdió el suelo que la soporta</translation>
    </message>
    <message>
        <source>A frame pushed across the bridge, with its cap beam, its joints and its load cases. All its data are made up.</source>
        <translation>Un marco empujado en sentido transversal, con su cabezal, sus nudos y sus casos de carga. Todos sus datos son inventados.</translation>
    </message>
    <message>
        <source>A grid of oscillators</source>
        <translation>Malla de osciladores</translation>
    </message>
    <message>
        <source>A hinge's greatest moment over its nominal strength. It gives the shear of the columns and the joints.</source>
        <translation>El momento máximo de una articulación entre su resistencia nominal. Da el cortante de las columnas y de los nudos.</translation>
    </message>
    <message>
        <source>A hysteresis rule</source>
        <translation>Una regla de histéresis</translation>
    </message>
    <message>
        <source>A lake bed, like that of Mexico City, rings at one period for a long time. Under this synthetic record it acts much like the sine: the 2 s pier feels several times the ground's acceleration.</source>
        <translation>Un lecho lacustre, como el de la Ciudad de México, vibra con un solo periodo durante mucho tiempo. En este registro sintético actúa casi como la senoide: la pila de 2 s siente varias veces la aceleración del terreno.</translation>
    </message>
    <message>
        <source>A larger cap beam: %1 wide and %2 deep</source>
        <translation>Un cabezal mayor: %1 de ancho y %2 de peralte</translation>
    </message>
    <message>
        <source>A larger exponent thins the loop, so the energy and the damping fall. The secant joins the two peaks, which the exponent does not move.</source>
        <translation>Un exponente mayor adelgaza el ciclo, así que bajan la energía y el amortiguamiento. La secante une los dos picos, que el exponente no mueve.</translation>
    </message>
    <message>
        <source>A larger section: %1; %2; %3</source>
        <translation>Una sección mayor: %1; %2; %3</translation>
    </message>
    <message>
        <source>A lesson sets the laboratory up, and says what to look for.</source>
        <translation>Una lección prepara el laboratorio e indica qué observar.</translation>
    </message>
    <message>
        <source>A limit is laxer than the code's</source>
        <translation>Un límite es más laxo que el de la norma</translation>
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
        <source>A list of 1 to %1 bents is needed.</source>
        <translation>Se necesita una lista de 1 a %1 marcos.</translation>
    </message>
    <message>
        <source>A long earthquake brings many such cycles. The pier that wears out sways further with each, and falls, while its twin stands. A rule that loses no strength can pass a column that would collapse.</source>
        <translation>Un sismo largo trae muchos ciclos así. La pila que se desgasta se desplaza más con cada uno y cae, mientras su gemela sigue en pie. Una regla que no pierde resistencia puede aprobar una columna que colapsaría.</translation>
    </message>
    <message>
        <source>A loop may have at most %1 points.</source>
        <translation>Un ciclo medido puede tener como máximo %1 puntos.</translation>
    </message>
    <message>
        <source>A loop needs at least %1 pairs of displacement and force.</source>
        <translation>Un ciclo medido necesita al menos %1 pares de desplazamiento y fuerza.</translation>
    </message>
    <message>
        <source>A loop needs two columns: displacement and force.</source>
        <translation>Un ciclo medido necesita dos columnas: desplazamiento y fuerza.</translation>
    </message>
    <message>
        <source>A member is a ductile, brittle or short column or a plain wall (C = 1), a column with wing walls (C = 2), or a wall with boundary columns (C = 6). N counts those of one type with the same damage.</source>
        <translation>Un elemento es una columna dúctil, frágil o corta o un muro simple (C = 1), una columna con muros laterales (C = 2), o un muro con columnas de borde (C = 6). N cuenta los de un mismo tipo con igual daño.</translation>
    </message>
    <message>
        <source>A method outside its range</source>
        <translation>Un método fuera de su intervalo</translation>
    </message>
    <message>
        <source>A name that finds it on the structure.</source>
        <translation>Un nombre que permita ubicarlo en la estructura.</translation>
    </message>
    <message>
        <source>A new pier is pushed to %1, short of its cap, and unloaded. How much energy has it dissipated? What force does it reach when it is then pulled as far the other way?</source>
        <translation>Una pila nueva se empuja hasta %1, antes de su tope, y se descarga. ¿Cuánta energía ha disipado? ¿Qué fuerza alcanza si después se jala otro tanto hacia el lado opuesto?</translation>
    </message>
    <message>
        <source>A new time step. Leave it empty to keep the record's own.</source>
        <translation>Un nuevo intervalo de tiempo. Déjelo vacío para conservar el del registro.</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Un número</translation>
    </message>
    <message>
        <source>A pair of records shakes both directions at once, with each component along the bridge in turn. The two directions share the pier's strength, and the top must stay within the ellipse of their two capacities. Each pier's worst orbit is shown.</source>
        <translation>Un par de registros sacude las dos direcciones a la vez, con cada componente a lo largo del puente por turno. Las dos direcciones comparten la resistencia de la pila, y su cabeza debe quedar dentro de la elipse de las dos capacidades. Se muestra la peor órbita de cada pila.</translation>
    </message>
    <message>
        <source>A pass may carry a reservation that foretells damage, such as bars that buckle.</source>
        <translation>Un diseño que cumple puede llevar una reserva que anuncia daño, como el pandeo de las barras.</translation>
    </message>
    <message>
        <source>A peak acceleration</source>
        <translation>Una aceleración máxima</translation>
    </message>
    <message>
        <source>A peak velocity</source>
        <translation>Una velocidad máxima</translation>
    </message>
    <message>
        <source>A period must be from 0 to %1, and one is %2.</source>
        <translation>Un periodo debe estar entre 0 y %1, y hay uno de %2.</translation>
    </message>
    <message>
        <source>A period of %1 under this record needs more than the limit of %2 steps.</source>
        <translation>Un periodo de %1 con este registro requiere más del límite de %2 pasos.</translation>
    </message>
    <message>
        <source>A pier is elastic up to its yield force. Beyond it the pier sways on at that force, and it unloads as stiffly as it first loaded. Its top is pushed to the peak displacement, pulled as far the other way, and pushed back to the peak.</source>
        <translation>Una pila es elástica hasta su fuerza de fluencia. Más allá sigue desplazándose con esa fuerza, y descarga con su rigidez inicial. Su cabeza se empuja hasta el desplazamiento máximo, se jala otro tanto hacia el lado opuesto y se empuja de nuevo hasta el máximo.</translation>
    </message>
    <message>
        <source>A pier leans or has sunk, to the naked eye</source>
        <translation>Una pila está inclinada o hundida, a simple vista</translation>
    </message>
    <message>
        <source>A pier of %1 is far from resonance. If it yields, its secant period grows with the square root of the ductility. At what ductility does it meet the period of the ground?</source>
        <translation>Una pila de %1 está lejos de la resonancia. Si fluye, su periodo secante crece con la raíz cuadrada de la ductilidad. ¿Con qué ductilidad alcanza el periodo del suelo?</translation>
    </message>
    <message>
        <source>A pier of the same period resonates.</source>
        <translation>Una pila con el mismo periodo entra en resonancia.</translation>
    </message>
    <message>
        <source>A pinned top turns freely along the bridge, and a sliding one also moves. Across, every top holds the deck.</source>
        <translation>Una cabeza articulada gira libremente a lo largo del puente, y una deslizante además se mueve. En dirección transversal todas sujetan el tablero.</translation>
    </message>
    <message>
        <source>A poorly confined pier yields at a constant force up to its cap. Beyond the cap its force falls along a straight line. Cycles wear it too: each time that its force passes zero, it has lost the same share of its strength as it has dissipated of its store of energy. It unloads as stiffly as it first loaded.</source>
        <translation>Una pila mal confinada fluye con fuerza constante hasta su tope. Más allá, su fuerza cae en línea recta. Los ciclos también la desgastan: cada vez que su fuerza pasa por cero, ha perdido de su resistencia la misma fracción que ha disipado de su reserva de energía. Descarga con su rigidez inicial.</translation>
    </message>
    <message>
        <source>A prestressed pier is elastic until its base opens at the yield force, and then sways on at that force. On the way back its force first drops elastically by β times the yield force. It then stays constant until it meets the elastic line, which leads to the origin. The other side is the same.</source>
        <translation>Una pila presforzada es elástica hasta que su base se abre, con la fuerza de fluencia, y luego sigue desplazándose con esa fuerza. Al regresar, su fuerza primero baja elásticamente β veces la de fluencia. Después se mantiene constante hasta encontrar la recta elástica, que lleva al origen. El otro lado es igual.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>Hay comillas que no se cierran.</translation>
    </message>
    <message>
        <source>A record marked matched was altered until its spectrum followed a target. It is not the motion that was recorded, and a suite of such records understates the scatter of the response.</source>
        <translation>Un registro marcado como ajustado se alteró hasta que su espectro siguió un objetivo. No es el movimiento registrado, y un conjunto de tales registros subestima la dispersión de la respuesta.</translation>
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
        <source>A record of the project</source>
        <translation>Un registro del proyecto</translation>
    </message>
    <message>
        <source>A record to be matched may have up to %1 samples. Trim it, or resample it.</source>
        <translation>Un registro por ajustar puede tener hasta %1 muestras. Recórtelo o cambie su intervalo.</translation>
    </message>
    <message>
        <source>A record without a pair shakes the pier in its own direction of bending alone.</source>
        <translation>Un registro sin par sacude la pila solo en su propia dirección de flexión.</translation>
    </message>
    <message>
        <source>A recovery bridge is allowed less ductility, and needs more hoops.</source>
        <translation>A un puente de recuperación se le permite menos ductilidad, y necesita más estribos.</translation>
    </message>
    <message>
        <source>A round, partly prestressed pier after Prieto (2014). Its bars and tendons are assumed.</source>
        <translation>Una pila circular parcialmente presforzada según Prieto (2014). Sus barras y tendones son supuestos.</translation>
    </message>
    <message>
        <source>A row for each member. Type in a cell to change it.</source>
        <translation>Una fila por elemento. Escriba en una celda para cambiarla.</translation>
    </message>
    <message>
        <source>A row needs two numbers, a period and an ordinate, and this one has %1.</source>
        <translation>Una fila necesita dos números, un periodo y una ordenada, y esta tiene %1.</translation>
    </message>
    <message>
        <source>A second cycle to the same peaks draws a parallelogram. Find its area E, and the equivalent damping: E over 2π times the peak force times the peak displacement. Compare with the elastoplastic pier.</source>
        <translation>Un segundo ciclo hasta los mismos picos dibuja un paralelogramo. Calcule su área E y el amortiguamiento equivalente: E entre el producto de 2π, la fuerza máxima y el desplazamiento máximo. Compare con la pila elastoplástica.</translation>
    </message>
    <message>
        <source>A section may have at most %1 bars, and as many tendons.</source>
        <translation>Una sección puede tener como máximo %1 barras, y otros tantos tendones.</translation>
    </message>
    <message>
        <source>A service earthquake sets the bars, and a survival earthquake the hoops.</source>
        <translation>Un sismo de servicio define las barras, y uno de supervivencia los estribos.</translation>
    </message>
    <message>
        <source>A side of the one footing under all the pier's columns.</source>
        <translation>Un lado de la zapata común a todas las columnas de la pila.</translation>
    </message>
    <message>
        <source>A simple rule, or the project's chosen column with every fibre.</source>
        <translation>Una regla sencilla, o la columna elegida del proyecto con todas sus fibras.</translation>
    </message>
    <message>
        <source>A single column is not a ductile frame, which a Q above 2 asks for.</source>
        <translation>Una columna aislada no es un marco dúctil, como lo exige un Q mayor que 2.</translation>
    </message>
    <message>
        <source>A smaller section: %1</source>
        <translation>Una sección menor: %1</translation>
    </message>
    <message>
        <source>A span has fallen, or is near the edge of its seat</source>
        <translation>Un claro cayó o está cerca del borde de su apoyo</translation>
    </message>
    <message>
        <source>A spectral ordinate</source>
        <translation>Una ordenada espectral</translation>
    </message>
    <message>
        <source>A spectrum can have up to %1 periods.</source>
        <translation>Un espectro puede tener hasta %1 periodos.</translation>
    </message>
    <message>
        <source>A spectrum's table must have from 2 to %1 rows, and this one has %2.</source>
        <translation>La tabla de un espectro debe tener de 2 a %1 filas, y esta tiene %2.</translation>
    </message>
    <message>
        <source>A steel by name, or one with your own values.</source>
        <translation>Un acero por su nombre, o uno con valores propios.</translation>
    </message>
    <message>
        <source>A stiff pier escapes the resonance only while it stays elastic. Once it yields its period lengthens toward the soil's, and it moves several times as far.</source>
        <translation>Una pila rígida escapa de la resonancia solo mientras sigue elástica. Cuando fluye, su periodo se alarga hacia el del suelo y se desplaza varias veces más.</translation>
    </message>
    <message>
        <source>A study after Prieto: state, ductility and damage in the lake zones of Mexico City, under a synthetic motion.</source>
        <translation>Un estudio como el de Prieto: estado, ductilidad y daño en las zonas de lago de la Ciudad de México, con un movimiento sintético.</translation>
    </message>
    <message>
        <source>A study after Sánchez: eight synthetic motions scaled up to a ductility of 10, with the fitted slopes.</source>
        <translation>Un estudio como el de Sánchez: ocho movimientos sintéticos escalados hasta una ductilidad de 10, con las pendientes ajustadas.</translation>
    </message>
    <message>
        <source>A study needs at least one record.</source>
        <translation>Un estudio necesita al menos un registro.</translation>
    </message>
    <message>
        <source>A study needs at least one record. Add one on the Motions page.</source>
        <translation>Un estudio necesita al menos un registro. Añada uno en la página Sismos.</translation>
    </message>
    <message>
        <source>A synthetic record</source>
        <translation>Un registro sintético</translation>
    </message>
    <message>
        <source>A table's file goes with --code table.</source>
        <translation>El archivo de una tabla se usa con --code table.</translation>
    </message>
    <message>
        <source>A target spectrum</source>
        <translation>Un espectro objetivo</translation>
    </message>
    <message>
        <source>A target spectrum is needed.</source>
        <translation>Se necesita un espectro objetivo.</translation>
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
        <source>A thicker wall: %1</source>
        <translation>Una pared más gruesa: %1</translation>
    </message>
    <message>
        <source>A time has no acceleration after it.</source>
        <translation>A un tiempo le falta su aceleración.</translation>
    </message>
    <message>
        <source>A value is needed, unless --column is given.</source>
        <translation>Falta un valor, salvo que se indique --column.</translation>
    </message>
    <message>
        <source>A value is needed, unless both tributary_weight and axial_load are given.</source>
        <translation>Se necesita un valor, a menos que se den tributary_weight y axial_load.</translation>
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
        <source>A wider spacing in the hinges, with which the pier still passes every check</source>
        <translation>Una separación mayor en las articulaciones, con la que la pila aún cumple todas las revisiones</translation>
    </message>
    <message>
        <source>AASHTO Guide Specifications, 3rd edition</source>
        <translation>Especificaciones guía de AASHTO, 3.ª edición</translation>
    </message>
    <message>
        <source>About 0.3 for sand, and 0.45 for saturated clay.</source>
        <translation>Cerca de 0.3 en arena y de 0.45 en arcilla saturada.</translation>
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
        <translation>Arriba del origen.</translation>
    </message>
    <message>
        <source>Abutments</source>
        <translation>Estribos del puente</translation>
    </message>
    <message>
        <source>Accel.</source>
        <translation>Acel.</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>Aceleración</translation>
    </message>
    <message>
        <source>Acceleration-displacement</source>
        <translation>Aceleración-desplazamiento</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>Across the flats</source>
        <translation>Entre caras</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add a copy of this pier, to try an alternative</source>
        <translation>Añade una copia de esta pila, para probar una alternativa</translation>
    </message>
    <message>
        <source>Add a model</source>
        <translation>Añadir un modelo</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Añadir fila</translation>
    </message>
    <message>
        <source>Add a row for each member, paste rows from a spreadsheet, or import a CSV file. Give each its level of damage, or the width of its widest crack.</source>
        <translation>Añada una fila por elemento, pegue filas de una hoja de cálculo o importe un archivo CSV. Dé a cada uno su nivel de daño o el ancho de su grieta mayor.</translation>
    </message>
    <message>
        <source>Add a sine or a pulse</source>
        <translation>Añadir una senoide o un pulso</translation>
    </message>
    <message>
        <source>Add a synthetic motion</source>
        <translation>Añadir un movimiento sintético</translation>
    </message>
    <message>
        <source>Add bars</source>
        <translation>Añadir barras</translation>
    </message>
    <message>
        <source>Add tendons</source>
        <translation>Añadir tendones</translation>
    </message>
    <message>
        <source>Add to the project</source>
        <translation>Añadir al proyecto</translation>
    </message>
    <message>
        <source>Added at each joint, of the size of the cap beam's stirrups.</source>
        <translation>Se añaden en cada nudo, del diámetro de los estribos del cabezal.</translation>
    </message>
    <message>
        <source>Added to the survival demand. The paper's time history gave 15 % more than its estimate.</source>
        <translation>Se suma a la demanda de supervivencia. El análisis paso a paso del artículo dio 15 % más que su estimación.</translation>
    </message>
    <message>
        <source>Adds a member like the last one.</source>
        <translation>Añade un elemento como el último.</translation>
    </message>
    <message>
        <source>Adds an item to this list.</source>
        <translation>Añade un elemento a esta lista.</translation>
    </message>
    <message>
        <source>Adds the fragility of spalling, buckled bars, lost strength and lost axial load, with the scatter of tested columns.</source>
        <translation>Añade la fragilidad por desprendimiento del recubrimiento, pandeo de barras, pérdida de resistencia y pérdida de carga axial, con la dispersión de las columnas ensayadas.</translation>
    </message>
    <message>
        <source>Adds the orbit of a lone column by fibres, with the pair's first record along. It takes no part in the verdict.</source>
        <translation>Añade la órbita de una columna aislada por fibras, con el primer registro del par a lo largo. No interviene en el dictamen.</translation>
    </message>
    <message>
        <source>Adds the rows copied from a spreadsheet.</source>
        <translation>Añade las filas copiadas de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>After Prieto (2014), the strength cy is the zone's ordinate times the importance and top moment factors, over Q′.</source>
        <translation>Según Prieto (2014), la resistencia cy es la ordenada de la zona por los factores de importancia y por momento superior, entre Q′.</translation>
    </message>
    <message>
        <source>After Sánchez (2015): Dres = md·(Dmax − Dy), and NE = me·(μ − 1).</source>
        <translation>Según Sánchez (2015): Dres = md·(Dmax − Dy) y NE = me·(μ − 1).</translation>
    </message>
    <message>
        <source>After them the ground stands still.</source>
        <translation>Al terminar, el terreno queda quieto.</translation>
    </message>
    <message>
        <source>Aftershock check Rdyn</source>
        <translation>Revisión ante réplicas Rdyn</translation>
    </message>
    <message>
        <source>Against a brittle failure</source>
        <translation>Contra una falla frágil</translation>
    </message>
    <message>
        <source>Ageing T</source>
        <translation>Deterioro T</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>All in the verdict</source>
        <translation>Todos los del dictamen</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>All piers</source>
        <translation>Todas las pilas</translation>
    </message>
    <message>
        <source>All records</source>
        <translation>Todos los registros</translation>
    </message>
    <message>
        <source>All the lessons</source>
        <translation>Todas las lecciones</translation>
    </message>
    <message>
        <source>All the records that count in the verdict, with their mean and percentiles.</source>
        <translation>Todos los registros que cuentan en el dictamen, con su media y sus percentiles.</translation>
    </message>
    <message>
        <source>Along</source>
        <translation>Longitudinal</translation>
    </message>
    <message>
        <source>Along its width the column is checked in the frame of the bent “%1”: in double bending over %2, with a cap beam that does not yield. Overturning moves the outer columns' axial load by about %3 each way, which is left out.</source>
        <translation>En la dirección de su ancho, la columna se revisa dentro del marco «%1»: en curvatura doble sobre %2, con un cabezal que no fluye. El volteo cambia la carga axial de las columnas exteriores unos %3 en cada sentido, lo que no se considera.</translation>
    </message>
    <message>
        <source>Along the bridge the bent takes the whole of a span that is fixed only here, none of one that slides here, and half of one fixed at both ends.</source>
        <translation>En dirección longitudinal el marco toma todo un claro fijo solo aquí, nada de uno móvil aquí y la mitad de uno fijo en ambos extremos.</translation>
    </message>
    <message>
        <source>Along the depth</source>
        <translation>En el peralte</translation>
    </message>
    <message>
        <source>Along the hoops</source>
        <translation>Junto a los estribos</translation>
    </message>
    <message>
        <source>Along the width</source>
        <translation>En el ancho</translation>
    </message>
    <message>
        <source>Already factored</source>
        <translation>Ya factorizado</translation>
    </message>
    <message>
        <source>Also left out: hoops, frames and other closed figures %1, open lines %2, hatched areas %3, bars outside the outline %4.</source>
        <translation>También se omitieron: estribos, marcos y otras figuras cerradas %1, líneas abiertas %2, áreas sombreadas %3, barras fuera del contorno %4.</translation>
    </message>
    <message>
        <source>Also plot the record before processing</source>
        <translation>Graficar también el registro sin procesar</translation>
    </message>
    <message>
        <source>Alternatives to %1</source>
        <translation>Alternativas a %1</translation>
    </message>
    <message>
        <source>Ampl.</source>
        <translation>Ampl.</translation>
    </message>
    <message>
        <source>Amplification</source>
        <translation>Amplificación</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation>Amplitudes</translation>
    </message>
    <message>
        <source>An assumption to confirm</source>
        <translation>Un supuesto por confirmar</translation>
    </message>
    <message>
        <source>An elastoplastic pier carries its weight W at the height H. When its top has moved by Δ, the weight helps to overturn it as a lateral force of W·Δ/H would. What is left to resist an earthquake is the pier's own force less that one.</source>
        <translation>Una pila elastoplástica carga su peso W a la altura H. Cuando su cabeza se ha desplazado Δ, el peso ayuda a volcarla como lo haría una fuerza lateral de W·Δ/H. Para resistir un sismo le queda su propia fuerza menos esa.</translation>
    </message>
    <message>
        <source>An elliptical, partly prestressed pier after Prieto (2014). Its bars and tendons are assumed.</source>
        <translation>Una pila elíptica parcialmente presforzada según Prieto (2014). Sus barras y tendones son supuestos.</translation>
    </message>
    <message>
        <source>An equation has no solution in the range searched.</source>
        <translation>Una ecuación no tiene solución en el intervalo explorado.</translation>
    </message>
    <message>
        <source>An invented overpass of four bents</source>
        <translation>Un paso superior ficticio de cuatro apoyos</translation>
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
        <source>An oblong column under a spectrum of many periods, with its load cases. All its data are made up.</source>
        <translation>Una columna oblonga bajo un espectro de muchos periodos, con sus casos de carga. Todos sus datos son inventados.</translation>
    </message>
    <message>
        <source>An oscillator</source>
        <translation>Un oscilador</translation>
    </message>
    <message>
        <source>An oscillator has no section, so its ultimate ductility must be given.</source>
        <translation>Un oscilador no tiene sección, así que debe darse su ductilidad última.</translation>
    </message>
    <message>
        <source>An outline or a hole needs at least three different vertices.</source>
        <translation>Un contorno o un hueco necesita al menos tres vértices distintos.</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Análisis</translation>
    </message>
    <message>
        <source>Analyses: %1. With a ductility above one: %2. Collapsed: %3.</source>
        <translation>Análisis: %1. Con ductilidad mayor que uno: %2. Colapsos: %3.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análisis</translation>
    </message>
    <message>
        <source>Anchorage</source>
        <translation>Anclaje</translation>
    </message>
    <message>
        <source>Anchorage and joint %1</source>
        <translation>Anclaje y nudo %1</translation>
    </message>
    <message>
        <source>Anchorage in a confined joint or footing</source>
        <translation>Anclaje en un nudo o una zapata confinados</translation>
    </message>
    <message>
        <source>Anchorage of a straight bar, or of the bar that stands for a bundle</source>
        <translation>Anclaje de una barra recta, o de la barra equivalente a un paquete</translation>
    </message>
    <message>
        <source>Anchorage of the bars in the cap beam</source>
        <translation>Anclaje de las barras en el cabezal</translation>
    </message>
    <message>
        <source>Anchorage of the bars, with n for a bundle</source>
        <translation>Anclaje de las barras, con n para un paquete</translation>
    </message>
    <message>
        <source>Anchorage of the bars, with n for a bundle, in ksi</source>
        <translation>Anclaje de las barras, con n para un paquete, en ksi</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Animate a mode…</source>
        <translation>Animar un modo…</translation>
    </message>
    <message>
        <source>Another program changed %1. Loading it drops what is in this window.</source>
        <translation>Otro programa modificó %1. Al cargarlo se descarta lo que hay en esta ventana.</translation>
    </message>
    <message>
        <source>Another rule</source>
        <translation>Otra regla</translation>
    </message>
    <message>
        <source>Answers to the Lab's exercises</source>
        <translation>Respuestas a los ejercicios del Laboratorio</translation>
    </message>
    <message>
        <source>Any pass</source>
        <translation>Todo lo que cumpla</translation>
    </message>
    <message>
        <source>Applied: %1</source>
        <translation>Aplicada: %1</translation>
    </message>
    <message>
        <source>Apply the steel that the code proposes</source>
        <translation>Aplicar el acero que propone la norma</translation>
    </message>
    <message>
        <source>Apply these bars and hoops to the column</source>
        <translation>Aplicar estas barras y estribos a la columna</translation>
    </message>
    <message>
        <source>Apply these sections</source>
        <translation>Aplicar estas secciones</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Area of each</source>
        <translation>Área de cada uno</translation>
    </message>
    <message>
        <source>Area of the legs that run %1</source>
        <translation>Área de las ramas que corren %1</translation>
    </message>
    <message>
        <source>Area of the steel in one tendon.</source>
        <translation>Área de acero de un tendón.</translation>
    </message>
    <message>
        <source>Arias</source>
        <translation>Arias</translation>
    </message>
    <message>
        <source>Arias intensity</source>
        <translation>Intensidad de Arias</translation>
    </message>
    <message>
        <source>Arrow keys move the cursor, plus and minus zoom, and Home resets the view.</source>
        <translation>Las flechas mueven el cursor, más y menos acercan y alejan, e Inicio restablece la vista.</translation>
    </message>
    <message>
        <source>As DXF or SVG, to full scale</source>
        <translation>Como DXF o SVG, a escala real</translation>
    </message>
    <message>
        <source>As PRODISIS prints it for the site, with accelerations in g.</source>
        <translation>Como lo imprime PRODISIS para el sitio, con las aceleraciones en g.</translation>
    </message>
    <message>
        <source>As along the bridge</source>
        <translation>Como a lo largo del puente</translation>
    </message>
    <message>
        <source>As already worked in these equations</source>
        <translation>Como ya se calculó en estas ecuaciones</translation>
    </message>
    <message>
        <source>As built</source>
        <translation>Con el armado</translation>
    </message>
    <message>
        <source>As close as can be on a logarithmic plot, or nowhere below the target.</source>
        <translation>Lo más cerca posible en escala logarítmica, o nunca por debajo del objetivo.</translation>
    </message>
    <message>
        <source>As detected</source>
        <translation>Como se detectó</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Sin corregir</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Lo medido</translation>
    </message>
    <message>
        <source>As the captions suggest</source>
        <translation>Según los encabezados</translation>
    </message>
    <message>
        <source>As the main bars</source>
        <translation>Como las barras principales</translation>
    </message>
    <message>
        <source>As the pier leans, its weight helps to overturn it. With θ = P/(k·H) = 0.125, the force that is left falls to nothing at a ductility of 1/θ = 8.</source>
        <translation>Al inclinarse la pila, su peso ayuda a volcarla. Con θ = P/(k·H) = 0.125, la fuerza que queda se anula con una ductilidad de 1/θ = 8.</translation>
    </message>
    <message>
        <source>Ask for the unit</source>
        <translation>Preguntar la unidad</translation>
    </message>
    <message>
        <source>Ask me next time</source>
        <translation>Preguntar la próxima vez</translation>
    </message>
    <message>
        <source>Asked of every column, however small the demand.</source>
        <translation>Se exige a toda columna, por pequeña que sea la demanda.</translation>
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
        <source>Assessment after the earthquake</source>
        <translation>Evaluación después del sismo</translation>
    </message>
    <message>
        <source>Assessment report…</source>
        <translation>Informe de evaluación…</translation>
    </message>
    <message>
        <source>Assessment: %1</source>
        <translation>Evaluación: %1</translation>
    </message>
    <message>
        <source>At %1 the crushed section can no longer carry its axial load.</source>
        <translation>En %1 la sección aplastada ya no puede soportar su carga axial.</translation>
    </message>
    <message>
        <source>At %1 the suite's mean spectrum is %2 of the design spectrum, and the code asks for %3.</source>
        <translation>En %1 el espectro medio del conjunto es el %2 del espectro de diseño, y la norma pide el %3.</translation>
    </message>
    <message>
        <source>At 0.5 it unloads with the initial stiffness; less unloads more softly, and more, more stiffly.</source>
        <translation>Con 0.5 descarga con la rigidez inicial; con menos, la descarga es más flexible, y con más, más rígida.</translation>
    </message>
    <message>
        <source>At 2, the film lasts half as long as the history.</source>
        <translation>Con 2, el video dura la mitad que la historia.</translation>
    </message>
    <message>
        <source>At a given strength, a period of zero has no ductility.</source>
        <translation>Con una resistencia dada, un periodo nulo no tiene ductilidad.</translation>
    </message>
    <message>
        <source>At an axial load ratio of %1 and an aspect ratio of %2, the paper's formula gives less drift for more hoops. The column is outside the range of the method: enlarge the section.</source>
        <translation>Con una relación de carga axial de %1 y una relación de aspecto de %2, la fórmula del artículo da menos distorsión con más estribos. La columna queda fuera del intervalo del método: aumente la sección.</translation>
    </message>
    <message>
        <source>At rest, and upright again.</source>
        <translation>En reposo, y de nuevo vertical.</translation>
    </message>
    <message>
        <source>At rest, with a residual lean of %1.</source>
        <translation>En reposo, con un desplomo residual de %1.</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>At the initial stiffness: a list such as 0.5; 1; 2, or from:to:count.</source>
        <translation>Con la rigidez inicial: una lista como 0.5; 1; 2, o desde:hasta:cantidad.</translation>
    </message>
    <message>
        <source>At this axial load, equations 7 and 8 leave the column no stiffness.</source>
        <translation>Con esta carga axial, las ecuaciones 7 y 8 dejan a la columna sin rigidez.</translation>
    </message>
    <message>
        <source>At what displacement, and at what ductility, does the pier fall under its weight alone?</source>
        <translation>¿Con qué desplazamiento, y con qué ductilidad, cae la pila por su solo peso?</translation>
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
        <source>Axial load above which the limits of proportion bind</source>
        <translation>Carga axial a partir de la cual rigen los requisitos geométricos</translation>
    </message>
    <message>
        <source>Axial load against 0.5·f′c·Ag</source>
        <translation>Carga axial contra 0.5·f′c·Ag</translation>
    </message>
    <message>
        <source>Axial load and bending under other loads</source>
        <translation>Flexocompresión ante otras cargas</translation>
    </message>
    <message>
        <source>Axial load and mass</source>
        <translation>Carga axial y masa</translation>
    </message>
    <message>
        <source>Axial load at the greatest moment</source>
        <translation>Carga axial con el momento máximo</translation>
    </message>
    <message>
        <source>Axial load from overturning</source>
        <translation>Carga axial por volteo</translation>
    </message>
    <message>
        <source>Axial load lost</source>
        <translation>Pérdida de carga axial</translation>
    </message>
    <message>
        <source>Axial load once the bent has hinged, which the section cannot carry while it bends</source>
        <translation>Carga axial con el marco ya articulado, que la sección no puede soportar mientras se flexiona</translation>
    </message>
    <message>
        <source>Axial load once the bent has hinged, with r from the cap beam's statics</source>
        <translation>Carga axial con el marco ya articulado, con r de la estática del cabezal</translation>
    </message>
    <message>
        <source>Axial load ratio</source>
        <translation>Relación de carga axial</translation>
    </message>
    <message>
        <source>Axial load ratio, in per cent</source>
        <translation>Relación de carga axial, en por ciento</translation>
    </message>
    <message>
        <source>Axial load ratio, with f′c at most 5 ksi</source>
        <translation>Relación de carga axial, con f′c de 5 ksi a lo más</translation>
    </message>
    <message>
        <source>Axial load with bending, after Bresler</source>
        <translation>Flexocompresión, según Bresler</translation>
    </message>
    <message>
        <source>Axial load with bending, on the exact surface</source>
        <translation>Flexocompresión, en la superficie exacta</translation>
    </message>
    <message>
        <source>Axial load, with any prestress, over f′c·Ag</source>
        <translation>Carga axial, con el presfuerzo que haya, entre f′c·Ag</translation>
    </message>
    <message>
        <source>Axial loads</source>
        <translation>Cargas axiales</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Balance of any two piers</source>
        <translation>Balance de rigidez entre dos pilas cualesquiera</translation>
    </message>
    <message>
        <source>Balance of neighbours</source>
        <translation>Balance de rigidez entre vecinas</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>Bar %1, %2</source>
        <translation>Barra %1, %2</translation>
    </message>
    <message>
        <source>Bar schedule</source>
        <translation>Lista de barras</translation>
    </message>
    <message>
        <source>Bar sizes</source>
        <translation>Barras posibles</translation>
    </message>
    <message>
        <source>Bar slip</source>
        <translation>Deslizamiento de barras</translation>
    </message>
    <message>
        <source>Bar Ø%1 at (%2, %3)</source>
        <translation>Barra Ø%1 en (%2, %3)</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Bars buckle</source>
        <translation>Pandeo de barras</translation>
    </message>
    <message>
        <source>Bars drawn as ovals, each taken at its least width: %1.</source>
        <translation>Barras dibujadas como óvalos, tomadas con su menor ancho: %1.</translation>
    </message>
    <message>
        <source>Bars drawn in two sizes at one place, each taken at the smaller: %1.</source>
        <translation>Barras dibujadas con dos tamaños en un mismo lugar, tomadas con el menor: %1.</translation>
    </message>
    <message>
        <source>Bars evenly spaced around the ring.</source>
        <translation>Barras equidistantes en el anillo.</translation>
    </message>
    <message>
        <source>Bars fy</source>
        <translation>fy de las barras</translation>
    </message>
    <message>
        <source>Bars have buckled, or the core is cracked</source>
        <translation>Barras pandeadas o núcleo agrietado</translation>
    </message>
    <message>
        <source>Bars in a bundle</source>
        <translation>Barras por paquete</translation>
    </message>
    <message>
        <source>Bars may buckle first</source>
        <translation>Las barras pueden pandear antes</translation>
    </message>
    <message>
        <source>Bars of a column</source>
        <translation>Barras de una columna</translation>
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
        <source>Bars placed one by one, and a confinement of your own, cannot be chosen automatically.</source>
        <translation>Las barras colocadas una a una, y un confinamiento propio, no pueden elegirse automáticamente.</translation>
    </message>
    <message>
        <source>Bars placed singly</source>
        <translation>Barras individuales</translation>
    </message>
    <message>
        <source>Bars that count</source>
        <translation>Barras que cuentan</translation>
    </message>
    <message>
        <source>Bars that lock two spirals together, besides those round the outside.</source>
        <translation>Barras que traban dos zunchos, además de las del perímetro.</translation>
    </message>
    <message>
        <source>Bars that touch one another at each place.</source>
        <translation>Barras en contacto en cada posición.</translation>
    </message>
    <message>
        <source>Bars, a kg</source>
        <translation>Barras, por kg</translation>
    </message>
    <message>
        <source>Base shear</source>
        <translation>Cortante basal</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Línea base</translation>
    </message>
    <message>
        <source>Baseline removed: %1.</source>
        <translation>Línea base corregida: %1.</translation>
    </message>
    <message>
        <source>Bearings</source>
        <translation>Apoyos</translation>
    </message>
    <message>
        <source>Bearings or shear keys are broken or shifted</source>
        <translation>Hay apoyos o topes sísmicos rotos o desplazados</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Comportamiento</translation>
    </message>
    <message>
        <source>Behaviour factor Q</source>
        <translation>Factor Q</translation>
    </message>
    <message>
        <source>Behaviour factor of a pier that is shorter than it is deep</source>
        <translation>Factor de comportamiento de una pila más corta que su peralte</translation>
    </message>
    <message>
        <source>Behaviour factor q</source>
        <translation>Factor de comportamiento q</translation>
    </message>
    <message>
        <source>Behaviour factor under a heavy load</source>
        <translation>Factor de comportamiento bajo una carga alta</translation>
    </message>
    <message>
        <source>Below an index of 0.4 the column may stay in use, up to 0.7 it needs a detailed evaluation, and above that it is to be replaced.</source>
        <translation>Con un índice menor que 0.4 la columna puede seguir en uso, hasta 0.7 requiere una evaluación detallada y por encima debe sustituirse.</translation>
    </message>
    <message>
        <source>Below the column's base. The shaft acts as a free length that is fixed there.</source>
        <translation>Bajo la base de la columna. El pilote actúa como un tramo libre empotrado ahí.</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Bending %1: %2</source>
        <translation>Flexión %1: %2</translation>
    </message>
    <message>
        <source>Bending across</source>
        <translation>Flexión transversal</translation>
    </message>
    <message>
        <source>Bending angle</source>
        <translation>Ángulo de flexión</translation>
    </message>
    <message>
        <source>Bending compresses the side at %1 from the top, clockwise</source>
        <translation>La flexión comprime el lado a %1 de arriba, en sentido horario</translation>
    </message>
    <message>
        <source>Bent</source>
        <translation>Marco</translation>
    </message>
    <message>
        <source>Bent %1</source>
        <translation>Apoyo %1</translation>
    </message>
    <message>
        <source>Bents</source>
        <translation>Marcos</translation>
    </message>
    <message>
        <source>Between 1 and 1.5 s, the paper found that Ordaz and Pérez may understate the demand by up to half. The period is %1.</source>
        <translation>Entre 1 y 1.5 s, el artículo halló que Ordaz y Pérez puede subestimar la demanda hasta en la mitad. El periodo es %1.</translation>
    </message>
    <message>
        <source>Between axes. Left empty, each column stands under an equal share of the width.</source>
        <translation>Entre ejes. Si se deja vacía, cada columna queda bajo una parte igual del ancho.</translation>
    </message>
    <message>
        <source>Between opposite faces.</source>
        <translation>Entre caras opuestas.</translation>
    </message>
    <message>
        <source>Between the deck and the back wall.</source>
        <translation>Entre el tablero y el muro de respaldo.</translation>
    </message>
    <message>
        <source>Beyond it no lateral strength is left.</source>
        <translation>Más allá no queda resistencia lateral.</translation>
    </message>
    <message>
        <source>Beyond its ultimate displacement of %1, the column's response only extends its rule, and is not reliable.</source>
        <translation>Más allá de su desplazamiento último de %1, la respuesta de la columna solo prolonga su regla y no es confiable.</translation>
    </message>
    <message>
        <source>Beyond the safe displacement</source>
        <translation>Más allá del desplazamiento seguro</translation>
    </message>
    <message>
        <source>Beyond the strength</source>
        <translation>Fuera de la resistencia</translation>
    </message>
    <message>
        <source>Biaxial bending under little axial load</source>
        <translation>Flexión biaxial con poca carga axial</translation>
    </message>
    <message>
        <source>Bilinear</source>
        <translation>Bilineal</translation>
    </message>
    <message>
        <source>Blakeley</source>
        <translation>Blakeley</translation>
    </message>
    <message>
        <source>Blank forms…</source>
        <translation>Formatos en blanco…</translation>
    </message>
    <message>
        <source>Block at %1</source>
        <translation>Bloque con %1</translation>
    </message>
    <message>
        <source>Bonded prestressing tendons.</source>
        <translation>Tendones de presfuerzo adheridos.</translation>
    </message>
    <message>
        <source>Both components are the same record.</source>
        <translation>Las dos componentes son el mismo registro.</translation>
    </message>
    <message>
        <source>Both ends fixed</source>
        <translation>Fijo en ambos</translation>
    </message>
    <message>
        <source>Both moments, as one</source>
        <translation>Ambos momentos, como uno solo</translation>
    </message>
    <message>
        <source>Bottom bar, hooked at both ends</source>
        <translation>Barra inferior, con gancho en ambos extremos</translation>
    </message>
    <message>
        <source>Bottom bars</source>
        <translation>Lecho inferior</translation>
    </message>
    <message>
        <source>Bottom: %1</source>
        <translation>Abajo: %1</translation>
    </message>
    <message>
        <source>Bouc-Wen (unverified)</source>
        <translation>Bouc-Wen (sin verificar)</translation>
    </message>
    <message>
        <source>Braced frame</source>
        <translation>Marco con contravientos</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Breaking strain</source>
        <translation>Def. de ruptura</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Puente</translation>
    </message>
    <message>
        <source>Bridge inspection after an earthquake</source>
        <translation>Inspección de puentes después de un sismo</translation>
    </message>
    <message>
        <source>Brittle column</source>
        <translation>Columna frágil</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Browse a folder</source>
        <translation>Explorar una carpeta</translation>
    </message>
    <message>
        <source>Buckled</source>
        <translation>Pandeada</translation>
    </message>
    <message>
        <source>Buckling load</source>
        <translation>Carga de pandeo</translation>
    </message>
    <message>
        <source>By fibres</source>
        <translation>Por fibras</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>Con fórmula</translation>
    </message>
    <message>
        <source>By its hysteresis rule, which starts cracked, the pier moves more. %1</source>
        <translation>Con su regla de histéresis, que parte agrietada, la pila se desplaza más. %1</translation>
    </message>
    <message>
        <source>By section analysis the capacity is only %1, less than the demand of %2.</source>
        <translation>Según el análisis de la sección, la capacidad es solo %1, menor que la demanda de %2.</translation>
    </message>
    <message>
        <source>By spectrum: %1</source>
        <translation>Con espectro: %1</translation>
    </message>
    <message>
        <source>By tests, it is expected to lose its strength by %1 at %2, and is safe to %3.</source>
        <translation>Según los ensayos, se espera que pierda su resistencia por %1 con %2, y es segura hasta %3.</translation>
    </message>
    <message>
        <source>By the formula</source>
        <translation>Con la fórmula</translation>
    </message>
    <message>
        <source>By the rule</source>
        <translation>Por la regla</translation>
    </message>
    <message>
        <source>By the rule, for now</source>
        <translation>Por la regla, por ahora</translation>
    </message>
    <message>
        <source>By time history, after 60 cycles</source>
        <translation>Paso a paso, tras 60 ciclos</translation>
    </message>
    <message>
        <source>By time history: %1</source>
        <translation>Paso a paso: %1</translation>
    </message>
    <message>
        <source>CAV</source>
        <translation>CAV</translation>
    </message>
    <message>
        <source>CFE 1993</source>
        <translation>CFE 1993</translation>
    </message>
    <message>
        <source>CFE 1993, B to D</source>
        <translation>CFE 1993, B a D</translation>
    </message>
    <message>
        <source>CFE 1993, zone %1</source>
        <translation>CFE 1993, zona %1</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Calculation of the check</source>
        <translation>Cálculo de la revisión</translation>
    </message>
    <message>
        <source>Calculation report</source>
        <translation>Memoria de cálculo</translation>
    </message>
    <message>
        <source>Caltrans allows 4 for a single column, and 5 in a bent.</source>
        <translation>Caltrans permite 4 en una columna aislada, y 5 en un marco.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled. Cheaper columns than those listed may exist.</source>
        <translation>Cancelado. Puede haber columnas más baratas que las de la lista.</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>No se puede leer</translation>
    </message>
    <message>
        <source>Cap beam</source>
        <translation>Cabezal</translation>
    </message>
    <message>
        <source>Cap beam in flexure</source>
        <translation>Cabezal en flexión</translation>
    </message>
    <message>
        <source>Cap beam in shear</source>
        <translation>Cabezal en cortante</translation>
    </message>
    <message>
        <source>Cap beam: bottom bars</source>
        <translation>Cabezal: lecho inferior</translation>
    </message>
    <message>
        <source>Cap beam: shear</source>
        <translation>Cabezal: cortante</translation>
    </message>
    <message>
        <source>Cap beam: top bars</source>
        <translation>Cabezal: lecho superior</translation>
    </message>
    <message>
        <source>Cap beam: when the columns hinge</source>
        <translation>Cabezal: al articularse las columnas</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Capacity after it, Ση·C·N</source>
        <translation>Capacidad después del sismo, Ση·C·N</translation>
    </message>
    <message>
        <source>Capacity before the earthquake, ΣC·N</source>
        <translation>Capacidad antes del sismo, ΣC·N</translation>
    </message>
    <message>
        <source>Capacity by</source>
        <translation>Capacidad según</translation>
    </message>
    <message>
        <source>Capacity by section analysis</source>
        <translation>Capacidad según el análisis de la sección</translation>
    </message>
    <message>
        <source>Capacity by the paper's formula</source>
        <translation>Capacidad con la fórmula del artículo</translation>
    </message>
    <message>
        <source>Capacity check, after Prieto (2014)</source>
        <translation>Revisión de capacidad, según Prieto (2014)</translation>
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
        <source>Capacity over the demand spectrum</source>
        <translation>Capacidad sobre el espectro de demanda</translation>
    </message>
    <message>
        <source>Capping ductility</source>
        <translation>Ductilidad del tope</translation>
    </message>
    <message>
        <source>Carried on to Mn</source>
        <translation>Prolongada hasta Mn</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Caso</translation>
    </message>
    <message>
        <source>Cell %1 has no caption above it. A comma may have split a number or a name.</source>
        <translation>La celda %1 no tiene encabezado. Quizá una coma partió un número o un nombre.</translation>
    </message>
    <message>
        <source>Cell %1 holds a formula without its value. Open the workbook in a spreadsheet and save it again.</source>
        <translation>La celda %1 tiene una fórmula sin su valor. Abra el libro en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>Cell %1, under “%2”, is empty.</source>
        <translation>La celda %1, bajo «%2», está vacía.</translation>
    </message>
    <message>
        <source>Cell %1, under “%2”: %3 is too large.</source>
        <translation>Celda %1, bajo «%2»: %3 es demasiado grande.</translation>
    </message>
    <message>
        <source>Cell %1, under “%2”: “%3” is not a number.</source>
        <translation>Celda %1, bajo «%2»: «%3» no es un número.</translation>
    </message>
    <message>
        <source>Cell %1: its point or comma may be a decimal mark or may part thousands. Save the table without thousands separators, and with other than three decimals.</source>
        <translation>Celda %1: su punto o su coma puede ser la marca decimal o separar miles. Guarde la tabla sin separadores de miles y con un número de decimales distinto de tres.</translation>
    </message>
    <message>
        <source>Cell %1: “%2” gives a force that another column gives too.</source>
        <translation>Celda %1: «%2» da una fuerza que también da otra columna.</translation>
    </message>
    <message>
        <source>Cell %1: “%2” is in axes that the table does not define. Name the forces P, Mx, My, Vx and Vy.</source>
        <translation>Celda %1: «%2» está en ejes que la tabla no define. Llame a las fuerzas P, Mx, My, Vx y Vy.</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Centroid height</source>
        <translation>Altura del centroide</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>Chaflán</translation>
    </message>
    <message>
        <source>Chamfered</source>
        <translation>Con chaflanes</translation>
    </message>
    <message>
        <source>Chance that the column has lost a fifth of its strength at its demand of %1: %2. Tests put that loss at %3.</source>
        <translation>Probabilidad de que la columna haya perdido un quinto de su resistencia con su demanda de %1: %2. Los ensayos sitúan esa pérdida en %3.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Channel %1 changes its sampling rate.</source>
        <translation>El canal %1 cambia de frecuencia de muestreo.</translation>
    </message>
    <message>
        <source>Channel %1 goes on after a gap.</source>
        <translation>El canal %1 continúa después de un hueco.</translation>
    </message>
    <message>
        <source>Channel %1 has a gap of %2 after %3, which is too far to bridge.</source>
        <translation>El canal %1 tiene un hueco de %2 después de %3, demasiado largo para interpolarlo.</translation>
    </message>
    <message>
        <source>Channel %1 has the code of a seismometer, which measures velocity.</source>
        <translation>El canal %1 tiene el código de un sismómetro, que mide velocidad.</translation>
    </message>
    <message>
        <source>Channel %1 holds %2, and was left out.</source>
        <translation>El canal %1 contiene %2 y se omitió.</translation>
    </message>
    <message>
        <source>Channel %1 holds values far too large to be accelerations.</source>
        <translation>El canal %1 tiene valores demasiado grandes para ser aceleraciones.</translation>
    </message>
    <message>
        <source>Channel %1 measures %2, which is not an acceleration.</source>
        <translation>El canal %1 mide %2, que no es una aceleración.</translation>
    </message>
    <message>
        <source>Channel %1: %2 numbers beyond the header's count were left out.</source>
        <translation>Canal %1: se omitieron %2 números que exceden la cuenta del encabezado.</translation>
    </message>
    <message>
        <source>Channel %1: %2 samples are missing, from sample %3 on. They were bridged by straight lines.</source>
        <translation>Canal %1: faltan %2 muestras, a partir de la %3. Se interpolaron con rectas.</translation>
    </message>
    <message>
        <source>Channel %1: counts were divided by the station's sensitivity of %2 per %3, and their mean was removed.</source>
        <translation>Canal %1: las cuentas se dividieron entre la sensibilidad de la estación, %2 por %3, y se les quitó la media.</translation>
    </message>
    <message>
        <source>Channel %1: its mean of %2 was removed.</source>
        <translation>Canal %1: se le quitó su media de %2.</translation>
    </message>
    <message>
        <source>Channel %1: its peak of %2 is beyond any recorded earthquake. Check the unit.</source>
        <translation>Canal %1: su máximo de %2 supera el de cualquier sismo registrado. Revise la unidad.</translation>
    </message>
    <message>
        <source>Channel %1: raw counts were scaled by the header, and their mean was removed.</source>
        <translation>Canal %1: las cuentas se escalaron según el encabezado y se les restó su media.</translation>
    </message>
    <message>
        <source>Channel %1: the file states its unit, so the gain is not used.</source>
        <translation>Canal %1: el archivo indica su unidad, así que no se usa la ganancia.</translation>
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
        <source>Channel %1: the header gives a peak of %2 and the data have %3. The data are used.</source>
        <translation>Canal %1: el encabezado da un máximo de %2 y los datos tienen %3. Se usan los datos.</translation>
    </message>
    <message>
        <source>Chapters</source>
        <translation>Capítulos</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficas</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>La más barata</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Check aftershocks</source>
        <translation>Revisar ante réplicas</translation>
    </message>
    <message>
        <source>Check of a viaduct pier</source>
        <translation>Revisión de una pila de viaducto</translation>
    </message>
    <message>
        <source>Check of viaduct pier A16 (assumed reinforcement)</source>
        <translation>Revisión de la pila A16 del viaducto (refuerzo supuesto)</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Revisó</translation>
    </message>
    <message>
        <source>Checking every pier</source>
        <translation>Revisando todas las pilas</translation>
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
        <source>Checks of the built column</source>
        <translation>Revisiones de la columna armada</translation>
    </message>
    <message>
        <source>Checks that fail</source>
        <translation>Revisiones que no cumplen</translation>
    </message>
    <message>
        <source>Choose a design code first: the sizer needs its checks.</source>
        <translation>Elija primero una norma de diseño: el dimensionador necesita sus revisiones.</translation>
    </message>
    <message>
        <source>Choose a folder of records</source>
        <translation>Elija una carpeta de registros</translation>
    </message>
    <message>
        <source>Choose a folder or a ZIP archive, or drop one here, to list every record in it and under it.</source>
        <translation>Elija una carpeta o un archivo ZIP, o suéltelo aquí, para ver todos los registros que contiene.</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir carpeta…</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Elegir un logotipo</translation>
    </message>
    <message>
        <source>Choose a record, or add one on the Motions page.</source>
        <translation>Elija un registro, o añada uno en la página Sismos.</translation>
    </message>
    <message>
        <source>Choose a row to see its record.</source>
        <translation>Elija una fila para ver su registro.</translation>
    </message>
    <message>
        <source>Choose a suite from %1</source>
        <translation>Elegir un conjunto de %1</translation>
    </message>
    <message>
        <source>Choose a suite of records</source>
        <translation>Elegir un conjunto de registros</translation>
    </message>
    <message>
        <source>Choose a suite…</source>
        <translation>Elegir un conjunto…</translation>
    </message>
    <message>
        <source>Choose the cap beam's steel</source>
        <translation>Elegir el acero del cabezal</translation>
    </message>
    <message>
        <source>Choose the columns' steel</source>
        <translation>Elegir el acero de las columnas</translation>
    </message>
    <message>
        <source>Choose the hysteresis rule</source>
        <translation>Elegir la regla de histéresis</translation>
    </message>
    <message>
        <source>Choose the joints' steel</source>
        <translation>Elegir el acero de los nudos</translation>
    </message>
    <message>
        <source>Choose the sheet</source>
        <translation>Elija la hoja</translation>
    </message>
    <message>
        <source>Choose the unit</source>
        <translation>Elija la unidad</translation>
    </message>
    <message>
        <source>Chosen from %1 pairs</source>
        <translation>Elegidos entre %1 pares</translation>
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
        <translation>Cimbra, por equilibrio del estribo</translation>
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
        <translation>Interferencia: el acero en (%1, %2) se traslapa con su vecino.</translation>
    </message>
    <message>
        <source>Clear cover, from the face to the outside of the hoops.</source>
        <translation>Recubrimiento libre, desde la cara hasta el exterior de los estribos.</translation>
    </message>
    <message>
        <source>Clear cracks, up to %1</source>
        <translation>Grietas visibles, de hasta %1</translation>
    </message>
    <message>
        <source>Clear gap between bars</source>
        <translation>Separación libre entre barras</translation>
    </message>
    <message>
        <source>Clear height over least size</source>
        <translation>Altura libre entre la menor dimensión</translation>
    </message>
    <message>
        <source>Click a heading to sort. A double click adds the record to the project.</source>
        <translation>Un clic en un encabezado ordena la lista. Un doble clic añade el registro al proyecto.</translation>
    </message>
    <message>
        <source>Click each corner. Enter closes the figure; Esc drops it.</source>
        <translation>Haga clic en cada esquina. Intro cierra la figura; Esc la descarta.</translation>
    </message>
    <message>
        <source>Click to place one. Esc ends.</source>
        <translation>Haga clic para colocar. Esc termina.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Close the lesson</source>
        <translation>Cerrar la lección</translation>
    </message>
    <message>
        <source>Close the structure and keep people away.</source>
        <translation>Cierre la estructura y mantenga alejada a la gente.</translation>
    </message>
    <message>
        <source>Closed hoop</source>
        <translation>Estribo cerrado</translation>
    </message>
    <message>
        <source>Closed stirrup</source>
        <translation>Estribo cerrado</translation>
    </message>
    <message>
        <source>Closer hoops outside the hinges: %1</source>
        <translation>Estribos más juntos fuera de las articulaciones: %1</translation>
    </message>
    <message>
        <source>Closer hoops: %1</source>
        <translation>Estribos más juntos: %1</translation>
    </message>
    <message>
        <source>Closest</source>
        <translation>El más cercano</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>Codes commonly allow the mean from seven records, and ask for the largest with fewer.</source>
        <translation>Las normas suelen permitir la media a partir de siete registros, y piden el máximo si son menos.</translation>
    </message>
    <message>
        <source>Codes commonly allow the mean of a suite from seven records, and this one has %1.</source>
        <translation>Las normas suelen permitir la media de un conjunto a partir de siete registros, y este tiene %1.</translation>
    </message>
    <message>
        <source>Coefficient for the ratio q of the lesser pressure to the greater</source>
        <translation>Coeficiente para el cociente q de la presión menor entre la mayor</translation>
    </message>
    <message>
        <source>Coefficient of the drift capacity</source>
        <translation>Coeficiente de la capacidad de distorsión</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Colapso</translation>
    </message>
    <message>
        <source>Collapse at</source>
        <translation>Colapso a los</translation>
    </message>
    <message>
        <source>Collapse drift</source>
        <translation>Distorsión de colapso</translation>
    </message>
    <message>
        <source>Collapse drift %1</source>
        <translation>Distorsión de colapso %1</translation>
    </message>
    <message>
        <source>Collapse: no force is left to bring the pier back.</source>
        <translation>Colapso: ya no queda fuerza que haga regresar a la pila.</translation>
    </message>
    <message>
        <source>Collapsed</source>
        <translation>Colapsó</translation>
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
        <source>Column %1 cannot be analysed. %2</source>
        <translation>No se puede analizar la columna %1. %2</translation>
    </message>
    <message>
        <source>Column %1 holds %2, and was left out.</source>
        <translation>La columna %1 contiene %2 y se omitió.</translation>
    </message>
    <message>
        <source>Column %1 holds no numbers, only text.</source>
        <translation>La columna %1 contiene texto, y ningún número.</translation>
    </message>
    <message>
        <source>Column %1 holds text, and was left out.</source>
        <translation>La columna %1 contiene texto y se omitió.</translation>
    </message>
    <message>
        <source>Column %1 only rises, as no acceleration does, and was left out.</source>
        <translation>La columna %1 solo crece, cosa que no hace una aceleración, y se omitió.</translation>
    </message>
    <message>
        <source>Column %1 rises by one or more each row, so it was not taken for seconds.</source>
        <translation>La columna %1 crece en uno o más por fila, así que no se tomó como segundos.</translation>
    </message>
    <message>
        <source>Column %1, base</source>
        <translation>Columna %1, base</translation>
    </message>
    <message>
        <source>Column %1, top</source>
        <translation>Columna %1, arriba</translation>
    </message>
    <message>
        <source>Column bar, hooked in the footing</source>
        <translation>Barra de columna, con gancho en la zapata</translation>
    </message>
    <message>
        <source>Column bar, lapped</source>
        <translation>Barra de columna, traslapada</translation>
    </message>
    <message>
        <source>Column bar, with its hook</source>
        <translation>Barra de columna, con su gancho</translation>
    </message>
    <message>
        <source>Column number</source>
        <translation>Número de columna</translation>
    </message>
    <message>
        <source>Column of displacement</source>
        <translation>Columna del desplazamiento</translation>
    </message>
    <message>
        <source>Column of force</source>
        <translation>Columna de la fuerza</translation>
    </message>
    <message>
        <source>Column size over cap depth, greatest</source>
        <translation>Dimensión de la columna entre peralte del cabezal, máxima</translation>
    </message>
    <message>
        <source>Column size over cap depth, least</source>
        <translation>Dimensión de la columna entre peralte del cabezal, mínima</translation>
    </message>
    <message>
        <source>Column with wing walls</source>
        <translation>Columna con muros laterales</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Columns %1 wide run into each other at a spacing of %2.</source>
        <translation>Columnas de %1 de ancho se traslapan con una separación de %2.</translation>
    </message>
    <message>
        <source>Columns %1. Cap beam %2 × %3, %4 long</source>
        <translation>Columnas %1. Cabezal %2 × %3, de %4</translation>
    </message>
    <message>
        <source>Columns 1 and 2 run into each other: they are %1 wide and their axes are %2 apart.</source>
        <translation>Las columnas 1 y 2 se enciman: miden %1 de ancho y sus ejes distan %2.</translation>
    </message>
    <message>
        <source>Columns and cap beam</source>
        <translation>Columnas y cabezal</translation>
    </message>
    <message>
        <source>Columns and units of the loop</source>
        <translation>Columnas y unidades de los ciclos</translation>
    </message>
    <message>
        <source>Columns at their overstrength would bring a shear of %1 to the cap beam, whose nominal strength is %2.</source>
        <translation>Con su sobrerresistencia, las columnas transmitirían un cortante de %1 al cabezal, cuya resistencia nominal es de %2.</translation>
    </message>
    <message>
        <source>Columns in each combination. Those to the right mirror those to the left</source>
        <translation>Columnas en cada combinación. Las de la derecha son simétricas de las de la izquierda</translation>
    </message>
    <message>
        <source>Columns that pass, from the cheapest</source>
        <translation>Columnas que cumplen, desde la más barata</translation>
    </message>
    <message>
        <source>Columns' FR</source>
        <translation>FR de columnas</translation>
    </message>
    <message>
        <source>Columns: confinement</source>
        <translation>Columnas: confinamiento</translation>
    </message>
    <message>
        <source>Columns: hinge zones, anchorage and laps</source>
        <translation>Columnas: zonas de articulación, anclaje y traslapes</translation>
    </message>
    <message>
        <source>Columns: proportions and steel</source>
        <translation>Columnas: geometría y acero</translation>
    </message>
    <message>
        <source>Columns: shear %1</source>
        <translation>Columnas: cortante %1</translation>
    </message>
    <message>
        <source>Combination</source>
        <translation>Combinación</translation>
    </message>
    <message>
        <source>Combinations</source>
        <translation>Combinaciones</translation>
    </message>
    <message>
        <source>Combinations of your own</source>
        <translation>Combinaciones propias</translation>
    </message>
    <message>
        <source>Combinations on the interaction diagrams</source>
        <translation>Combinaciones en los diagramas de interacción</translation>
    </message>
    <message>
        <source>Combinations: %1</source>
        <translation>Combinaciones: %1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparar con</translation>
    </message>
    <message>
        <source>Comparison of models</source>
        <translation>Comparación de modelos</translation>
    </message>
    <message>
        <source>Comparison of the bents</source>
        <translation>Comparación de los marcos</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Componentes</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>Comprimida</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compresión</translation>
    </message>
    <message>
        <source>Compression in the joint</source>
        <translation>Compresión en el nudo</translation>
    </message>
    <message>
        <source>Compression is positive</source>
        <translation>La compresión es positiva</translation>
    </message>
    <message>
        <source>Compression is positive.</source>
        <translation>La compresión es positiva.</translation>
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
        <translation>El concreto resiste tensión hasta agrietarse, y luego se ablanda.</translation>
    </message>
    <message>
        <source>Concrete follows Mander's curve, and the cover spalls. Bars follow Rodríguez and Botero, and bonded tendons Mattock. Unless it was set otherwise, concrete takes no tension and the core ends at the centreline of the hoops.</source>
        <translation>El concreto sigue la curva de Mander, y el recubrimiento se desprende. Las barras siguen a Rodríguez y Botero, y los tendones adheridos a Mattock. Salvo que se indique otra cosa, el concreto no toma tensión y el núcleo termina en el eje de los estribos.</translation>
    </message>
    <message>
        <source>Concrete in compression</source>
        <translation>Concreto en compresión</translation>
    </message>
    <message>
        <source>Concrete in tension</source>
        <translation>Concreto en tensión</translation>
    </message>
    <message>
        <source>Concrete strength</source>
        <translation>Resistencia del concreto</translation>
    </message>
    <message>
        <source>Concrete, a m³</source>
        <translation>Concreto, por m³</translation>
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
        <source>Confinement</source>
        <translation>Confinamiento</translation>
    </message>
    <message>
        <source>Confinement by the norm</source>
        <translation>Confinamiento según la norma</translation>
    </message>
    <message>
        <source>Confinement for ductility, after Caltrans</source>
        <translation>Confinamiento por ductilidad, según Caltrans</translation>
    </message>
    <message>
        <source>Confinement of the chosen hoops</source>
        <translation>Confinamiento de los estribos elegidos</translation>
    </message>
    <message>
        <source>Confinement of the hinge</source>
        <translation>Confinamiento de la articulación</translation>
    </message>
    <message>
        <source>Confinement that the load asks for</source>
        <translation>Confinamiento que pide la carga</translation>
    </message>
    <message>
        <source>Confinement to start from: AASHTO's spiral</source>
        <translation>Confinamiento inicial: el zuncho de AASHTO</translation>
    </message>
    <message>
        <source>Confinement to start from: AASHTO's ties both ways, with the paper's efficiency of 0.88</source>
        <translation>Confinamiento inicial: los estribos de AASHTO en ambas direcciones, con la eficiencia de 0.88 del artículo</translation>
    </message>
    <message>
        <source>Confining pressure</source>
        <translation>Presión de confinamiento</translation>
    </message>
    <message>
        <source>Confining pressure on the flat side of the ellipse</source>
        <translation>Presión de confinamiento en el lado plano de la elipse</translation>
    </message>
    <message>
        <source>Confining pressure, as given</source>
        <translation>Presión de confinamiento dada</translation>
    </message>
    <message>
        <source>Constant ductility</source>
        <translation>Ductilidad constante</translation>
    </message>
    <message>
        <source>Constant strength</source>
        <translation>Resistencia constante</translation>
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
        <source>Copy the cells of a record first.</source>
        <translation>Copie primero las celdas de un registro.</translation>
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
        <source>Core</source>
        <translation>Núcleo</translation>
    </message>
    <message>
        <source>Correction for soft soil, with the elastic period</source>
        <translation>Corrección por suelo blando, con el periodo elástico</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Costo</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Count the backfill</source>
        <translation>Contar el relleno</translation>
    </message>
    <message>
        <source>Counted from 1 at the ground.</source>
        <translation>Se cuenta desde 1 en la planta baja.</translation>
    </message>
    <message>
        <source>Counts for 1 m/s²</source>
        <translation>Cuentas por 1 m/s²</translation>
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
        <source>Cover concrete</source>
        <translation>Recubrimiento</translation>
    </message>
    <message>
        <source>Cover page</source>
        <translation>Portada</translation>
    </message>
    <message>
        <source>Cover spalls</source>
        <translation>Se desprende el recubrimiento</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>Grieta</translation>
    </message>
    <message>
        <source>Crack widths without a unit are read as millimetres.</source>
        <translation>Los anchos de grieta sin unidad se leen en milímetros.</translation>
    </message>
    <message>
        <source>Cracked</source>
        <translation>Agrietada</translation>
    </message>
    <message>
        <source>Cracked inertia over the gross one</source>
        <translation>Inercia agrietada entre la bruta</translation>
    </message>
    <message>
        <source>Cracked stiffness</source>
        <translation>Rigidez agrietada</translation>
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
        <source>Cracks nf</source>
        <translation>Grietas nf</translation>
    </message>
    <message>
        <source>Cracks over %1; the cover has fallen and bars show</source>
        <translation>Grietas de más de %1; recubrimiento caído y barras expuestas</translation>
    </message>
    <message>
        <source>Cracks up to %1; the cover is crushed in places</source>
        <translation>Grietas de hasta %1; aplastamiento local del recubrimiento</translation>
    </message>
    <message>
        <source>Cross-tie, with its hooks</source>
        <translation>Grapa, con sus ganchos</translation>
    </message>
    <message>
        <source>Crosstie %1</source>
        <translation>Grapa %1</translation>
    </message>
    <message>
        <source>Crushed</source>
        <translation>Aplastada</translation>
    </message>
    <message>
        <source>Crushing</source>
        <translation>Aplastamiento</translation>
    </message>
    <message>
        <source>Crushing strain of the core</source>
        <translation>Deformación de aplastamiento del núcleo</translation>
    </message>
    <message>
        <source>Crushing strain of the core, as given</source>
        <translation>Deformación de aplastamiento dada para el núcleo</translation>
    </message>
    <message>
        <source>Crushing strain εcu</source>
        <translation>Aplastamiento εcu</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Cúbica</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Curvature ductility</source>
        <translation>Ductilidad de curvatura</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Cut from each face at each corner.</source>
        <translation>Lo que se corta de cada cara en cada esquina.</translation>
    </message>
    <message>
        <source>Cycle energy</source>
        <translation>Energía del ciclo</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>Cycles at each level</source>
        <translation>Ciclos por nivel</translation>
    </message>
    <message>
        <source>Cycles of the fibre column</source>
        <translation>Ciclos de la columna de fibras</translation>
    </message>
    <message>
        <source>Cyclic buckling</source>
        <translation>Pandeo cíclico</translation>
    </message>
    <message>
        <source>D5-95</source>
        <translation>D5-95</translation>
    </message>
    <message>
        <source>Damage against lean</source>
        <translation>Daño contra desplomo</translation>
    </message>
    <message>
        <source>Damage control</source>
        <translation>Control de daño</translation>
    </message>
    <message>
        <source>Damage indices</source>
        <translation>Índices de daño</translation>
    </message>
    <message>
        <source>Damage levels</source>
        <translation>Niveles de daño</translation>
    </message>
    <message>
        <source>Damage of oscillators</source>
        <translation>Daño de los osciladores</translation>
    </message>
    <message>
        <source>Damage states of tests</source>
        <translation>Estados de daño de ensayos</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguamiento</translation>
    </message>
    <message>
        <source>Damping rule</source>
        <translation>Ajuste por ξ</translation>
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
        <source>Date and time</source>
        <translation>Fecha y hora</translation>
    </message>
    <message>
        <source>Dead and live load of the deck</source>
        <translation>Carga muerta y viva del tablero</translation>
    </message>
    <message>
        <source>Dead load</source>
        <translation>Carga muerta</translation>
    </message>
    <message>
        <source>Decay of the spectrum</source>
        <translation>Caída del espectro</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Deck</source>
        <translation>Tablero</translation>
    </message>
    <message>
        <source>Decompression</source>
        <translation>Descompresión</translation>
    </message>
    <message>
        <source>Degrading (unverified)</source>
        <translation>Con degradación (sin verificar)</translation>
    </message>
    <message>
        <source>Delete the selection</source>
        <translation>Borrar la selección</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Demand and capacity</source>
        <translation>Demanda y capacidad</translation>
    </message>
    <message>
        <source>Demand in service</source>
        <translation>Demanda en servicio</translation>
    </message>
    <message>
        <source>Demand in service, at the period of the section analysis</source>
        <translation>Demanda en servicio, con el periodo del análisis de la sección</translation>
    </message>
    <message>
        <source>Demand over capacity</source>
        <translation>Demanda entre capacidad</translation>
    </message>
    <message>
        <source>Demand spectrum, ξ = %1</source>
        <translation>Espectro de demanda, ξ = %1</translation>
    </message>
    <message>
        <source>Demand with the margin</source>
        <translation>Demanda con el margen</translation>
    </message>
    <message>
        <source>Density, kg/m³</source>
        <translation>Densidad, kg/m³</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Peralte</translation>
    </message>
    <message>
        <source>Depth in shear %1</source>
        <translation>Peralte para cortante %1</translation>
    </message>
    <message>
        <source>Depth of the footing</source>
        <translation>Peralte de la zapata</translation>
    </message>
    <message>
        <source>Depth to fixity</source>
        <translation>Prof. de empotramiento</translation>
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
        <translation>Aceleración de diseño en roca, como fracción de g.</translation>
    </message>
    <message>
        <source>Design at two levels</source>
        <translation>Diseñar en dos niveles</translation>
    </message>
    <message>
        <source>Design code</source>
        <translation>Norma de diseño</translation>
    </message>
    <message>
        <source>Design displacement capacity</source>
        <translation>Capacidad de desplazamiento de diseño</translation>
    </message>
    <message>
        <source>Design displacement, with r the elastic spectrum over the design one</source>
        <translation>Desplazamiento de diseño, con r el espectro elástico entre el de diseño</translation>
    </message>
    <message>
        <source>Design for this suite</source>
        <translation>Diseñar para este conjunto</translation>
    </message>
    <message>
        <source>Design force, not below that of 0.2·ag</source>
        <translation>Fuerza de diseño, no menor que la de 0.2·ag</translation>
    </message>
    <message>
        <source>Design moment %1, at no less than the least eccentricity</source>
        <translation>Momento de diseño %1, al menos con la excentricidad mínima</translation>
    </message>
    <message>
        <source>Design office</source>
        <translation>Despacho</translation>
    </message>
    <message>
        <source>Design resistance, by the stress block under this axial load</source>
        <translation>Resistencia de diseño, con el bloque de esfuerzos bajo esta carga axial</translation>
    </message>
    <message>
        <source>Design shear: the analysis's, or the one that forms the hinges</source>
        <translation>Cortante de diseño: el del análisis o el que forma las articulaciones</translation>
    </message>
    <message>
        <source>Design spectrum</source>
        <translation>Espectro de diseño</translation>
    </message>
    <message>
        <source>Design strength</source>
        <translation>Resistencia de diseño</translation>
    </message>
    <message>
        <source>Design tools</source>
        <translation>Dimensionar</translation>
    </message>
    <message>
        <source>Detailed inspection</source>
        <translation>Inspección detallada</translation>
    </message>
    <message>
        <source>Detailing</source>
        <translation>Detallado</translation>
    </message>
    <message>
        <source>Development length after Priestley</source>
        <translation>Longitud de desarrollo según Priestley</translation>
    </message>
    <message>
        <source>Development length by the norm</source>
        <translation>Longitud de desarrollo según la norma</translation>
    </message>
    <message>
        <source>Development length in compression</source>
        <translation>Longitud de desarrollo a compresión</translation>
    </message>
    <message>
        <source>Development length with a hook</source>
        <translation>Longitud de desarrollo con gancho</translation>
    </message>
    <message>
        <source>Development length, with stresses in MPa</source>
        <translation>Longitud de desarrollo, con esfuerzos en MPa</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagrama</translation>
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
        <translation>Diámetro del círculo que pasa por sus centros.</translation>
    </message>
    <message>
        <source>Diameter of the circle through their centres. Left empty, it is two thirds of the section's least size, or the middle of a round wall.</source>
        <translation>Diámetro del círculo que pasa por sus centros. Si se deja vacío, es dos tercios de la menor dimensión de la sección, o el centro de una pared circular.</translation>
    </message>
    <message>
        <source>Diameter of the hoop's bar. A name such as #4 may be typed.</source>
        <translation>Diámetro de la barra del estribo. Puede escribirse un nombre como #4.</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Displ.</source>
        <translation>Despl.</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Displacement and force must come from different columns.</source>
        <translation>El desplazamiento y la fuerza deben venir de columnas distintas.</translation>
    </message>
    <message>
        <source>Displacement and loops</source>
        <translation>Desplazamiento y ciclos</translation>
    </message>
    <message>
        <source>Displacement at collapse</source>
        <translation>Desplazamiento de colapso</translation>
    </message>
    <message>
        <source>Displacement at failure</source>
        <translation>Desplazamiento de falla</translation>
    </message>
    <message>
        <source>Displacement at the cap</source>
        <translation>Desplazamiento en el tope</translation>
    </message>
    <message>
        <source>Displacement at the limit of collapse</source>
        <translation>Desplazamiento en el límite de colapso</translation>
    </message>
    <message>
        <source>Displacement at which the axial load is lost, by friction on a crack at 65°</source>
        <translation>Desplazamiento al que se pierde la carga axial, por fricción en una grieta a 65°</translation>
    </message>
    <message>
        <source>Displacement at which the bars buckle</source>
        <translation>Desplazamiento al que se pandean las barras</translation>
    </message>
    <message>
        <source>Displacement at which the cover spalls</source>
        <translation>Desplazamiento al que se desprende el recubrimiento</translation>
    </message>
    <message>
        <source>Displacement at which the lap begins to slip</source>
        <translation>Desplazamiento al que el traslape empieza a deslizar</translation>
    </message>
    <message>
        <source>Displacement capacity</source>
        <translation>Capacidad de desplazamiento</translation>
    </message>
    <message>
        <source>Displacement capacity by section analysis</source>
        <translation>Capacidad de desplazamiento según el análisis de la sección</translation>
    </message>
    <message>
        <source>Displacement capacity of the bent</source>
        <translation>Capacidad de desplazamiento del marco</translation>
    </message>
    <message>
        <source>Displacement capacity, where the inner face reaches a strain of %1</source>
        <translation>Capacidad de desplazamiento, cuando la cara interior alcanza una deformación de %1</translation>
    </message>
    <message>
        <source>Displacement demand</source>
        <translation>Demanda de desplazamiento</translation>
    </message>
    <message>
        <source>Displacement demand, by the rule of equal displacements</source>
        <translation>Demanda de desplazamiento, por la regla de iguales desplazamientos</translation>
    </message>
    <message>
        <source>Displacement demand, with a share of the other direction's Δ_2. r is this direction's capacity over the other's</source>
        <translation>Demanda de desplazamiento, con una parte de Δ_2, la de la otra dirección. r es la capacidad de esta dirección entre la de la otra</translation>
    </message>
    <message>
        <source>Displacement ductility</source>
        <translation>Ductilidad de desplazamiento</translation>
    </message>
    <message>
        <source>Displacement in service</source>
        <translation>Desplazamiento de servicio</translation>
    </message>
    <message>
        <source>Displacement of the equivalent system</source>
        <translation>Desplazamiento del sistema equivalente</translation>
    </message>
    <message>
        <source>Displacement spectrum, ξ = %1</source>
        <translation>Espectro de desplazamientos, ξ = %1</translation>
    </message>
    <message>
        <source>Displacement under %1</source>
        <translation>Desplazamiento ante %1</translation>
    </message>
    <message>
        <source>Displacement under that force</source>
        <translation>Desplazamiento bajo esa fuerza</translation>
    </message>
    <message>
        <source>Displacement under the records</source>
        <translation>Desplazamiento ante los registros</translation>
    </message>
    <message>
        <source>Distance along the deck</source>
        <translation>Distancia a lo largo del tablero</translation>
    </message>
    <message>
        <source>Double (both ends fixed)</source>
        <translation>Doble (biempotrada)</translation>
    </message>
    <message>
        <source>Drag a handle or a bar, or click a dimension. The wheel zooms; Alt and drag pans.</source>
        <translation>Arrastre un control o una barra, o haga clic en una cota. La rueda acerca; Alt y arrastrar desplaza.</translation>
    </message>
    <message>
        <source>Drag a square at a pier's foot to change its height, or on the deck to change a span.</source>
        <translation>Arrastre el cuadro al pie de una pila para cambiar su altura, o uno del tablero para cambiar un claro.</translation>
    </message>
    <message>
        <source>Drag it to go back and forth in the history.</source>
        <translation>Arrástrelo para avanzar y retroceder en la historia.</translation>
    </message>
    <message>
        <source>Drag the deck sideways, or push it with the arrow keys.</source>
        <translation>Arrastre el tablero hacia un lado, o empújelo con las flechas.</translation>
    </message>
    <message>
        <source>Draw a hole</source>
        <translation>Dibujar un hueco</translation>
    </message>
    <message>
        <source>Draw a new outline</source>
        <translation>Dibujar un contorno nuevo</translation>
    </message>
    <message>
        <source>Draw one whole cycle between the two peaks, and beside it that of an elastoplastic pier.</source>
        <translation>Dibuje un ciclo completo entre los dos picos y, junto a él, el de una pila elastoplástica.</translation>
    </message>
    <message>
        <source>Draw that push, and mark the loss of a fifth, which a laboratory counts as failure.</source>
        <translation>Dibuje ese empujón y marque la pérdida de un quinto, que en un laboratorio cuenta como falla.</translation>
    </message>
    <message>
        <source>Draw the amplification against the period of the pier.</source>
        <translation>Dibuje la amplificación contra el periodo de la pila.</translation>
    </message>
    <message>
        <source>Draw the confined core</source>
        <translation>Dibujar el núcleo confinado</translation>
    </message>
    <message>
        <source>Draw the force against the displacement for the whole history. Mark the first yield.</source>
        <translation>Dibuje la fuerza contra el desplazamiento en toda la historia. Marque la primera fluencia.</translation>
    </message>
    <message>
        <source>Draw the lateral force against the displacement in one long push, with P-delta and without.</source>
        <translation>Dibuje la fuerza lateral contra el desplazamiento en un solo empujón largo, con P-delta y sin él.</translation>
    </message>
    <message>
        <source>Drawing and bar schedule</source>
        <translation>Plano y lista de barras</translation>
    </message>
    <message>
        <source>Drawing and schedule</source>
        <translation>Plano y despiece</translation>
    </message>
    <message>
        <source>Drawing of the section</source>
        <translation>Dibujo de la sección</translation>
    </message>
    <message>
        <source>Drawings (*.dxf *.svg)</source>
        <translation>Dibujos (*.dxf *.svg)</translation>
    </message>
    <message>
        <source>Draws the record as it was imported, in grey, behind the processed one.</source>
        <translation>Dibuja en gris el registro tal como se importó, detrás del procesado.</translation>
    </message>
    <message>
        <source>Draws the shear strength even where it is far above the curve.</source>
        <translation>Dibuja la resistencia a cortante aunque quede muy por encima de la curva.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Distorsión</translation>
    </message>
    <message>
        <source>Drift at which a fifth of the strength is lost, with fy in MPa</source>
        <translation>Distorsión a la que se pierde un quinto de la resistencia, con fy en MPa</translation>
    </message>
    <message>
        <source>Drift capacity, in per cent</source>
        <translation>Capacidad de distorsión, en por ciento</translation>
    </message>
    <message>
        <source>Drilled shafts</source>
        <translation>Pilotes colados</translation>
    </message>
    <message>
        <source>Ductile</source>
        <translation>Dúctil</translation>
    </message>
    <message>
        <source>Ductile column</source>
        <translation>Columna dúctil</translation>
    </message>
    <message>
        <source>Ductility</source>
        <translation>Ductilidad</translation>
    </message>
    <message>
        <source>Ductility %1, %2, damping %3</source>
        <translation>Ductilidad %1, %2, amortiguamiento de %3</translation>
    </message>
    <message>
        <source>Ductility at the capacity</source>
        <translation>Ductilidad en la capacidad</translation>
    </message>
    <message>
        <source>Ductility at the expected loss of strength</source>
        <translation>Ductilidad en la pérdida de resistencia esperada</translation>
    </message>
    <message>
        <source>Ductility capacity</source>
        <translation>Capacidad de ductilidad</translation>
    </message>
    <message>
        <source>Ductility capacity, which stands for the table of hoops outside its range</source>
        <translation>Capacidad de ductilidad, que sustituye a la tabla de estribos fuera de su intervalo</translation>
    </message>
    <message>
        <source>Ductility demand</source>
        <translation>Demanda de ductilidad</translation>
    </message>
    <message>
        <source>Ductility demand of the column alone</source>
        <translation>Demanda de ductilidad de la columna sola</translation>
    </message>
    <message>
        <source>Ductility is the peak displacement over the yield displacement. The shaded area is the energy that one cycle turns into heat and damage. Watch it grow with the ductility.</source>
        <translation>La ductilidad es el desplazamiento máximo entre el de fluencia. El área sombreada es la energía que un ciclo convierte en calor y daño. Observe cómo crece con la ductilidad.</translation>
    </message>
    <message>
        <source>Ductility, in a bent</source>
        <translation>Ductilidad, en un marco</translation>
    </message>
    <message>
        <source>Ductility, one column</source>
        <translation>Ductilidad, una columna</translation>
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
        <source>Durations and periods</source>
        <translation>Duraciones y periodos</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dinámica</translation>
    </message>
    <message>
        <source>EI across</source>
        <translation>EI transversal</translation>
    </message>
    <message>
        <source>EI along</source>
        <translation>EI longitudinal</translation>
    </message>
    <message>
        <source>Each 1.4 times the last</source>
        <translation>Cada una × 1.4</translation>
    </message>
    <message>
        <source>Each analysis takes one mass on a hysteretic spring through a whole record, by central differences. The figures and tables below are cuts through the grid; the study's CSV file holds every analysis.</source>
        <translation>Cada análisis somete una masa con un resorte histerético a un registro completo, por diferencias centrales. Las figuras y tablas siguientes son cortes de la malla; el archivo CSV del estudio contiene todos los análisis.</translation>
    </message>
    <message>
        <source>Each at its own coordinates.</source>
        <translation>Cada elemento con sus coordenadas.</translation>
    </message>
    <message>
        <source>Each by itself</source>
        <translation>Cada uno por separado</translation>
    </message>
    <message>
        <source>Each change was tried on its own. A click applies one.</source>
        <translation>Cada cambio se probó por separado. Un clic lo aplica.</translation>
    </message>
    <message>
        <source>Each channel becomes a record of the project.</source>
        <translation>Cada canal se convierte en un registro del proyecto.</translation>
    </message>
    <message>
        <source>Each check stands where it is worst. The chapter “Verdict” has all %1.</source>
        <translation>Cada revisión figura donde es peor. El capítulo «Dictamen» tiene las %1.</translation>
    </message>
    <message>
        <source>Each column is a channel</source>
        <translation>Cada columna es un canal</translation>
    </message>
    <message>
        <source>Each exercise fills two pages. The answers go to a second file, beside the first.</source>
        <translation>Cada ejercicio ocupa dos páginas. Las respuestas van en un segundo archivo, junto al primero.</translation>
    </message>
    <message>
        <source>Each factor before the name of its case, such as 1.25 DC + 1.75 LL.</source>
        <translation>Cada factor antes del nombre de su caso, como 1.25 DC + 1.75 LL.</translation>
    </message>
    <message>
        <source>Each is analysed over the whole grid.</source>
        <translation>Cada uno se analiza en toda la malla.</translation>
    </message>
    <message>
        <source>Each leg must hold a bar, but there are %1 legs and %2 bars on that face.</source>
        <translation>Cada rama debe sujetar una barra, pero hay %1 ramas y %2 barras en esa cara.</translation>
    </message>
    <message>
        <source>Each pier is checked on the displacement of its columns' tops, which leaves out the travel of a sliding bearing. It is taken as fixed at both ends where the deck gives its top at least half the moment of its base.</source>
        <translation>Cada pila se revisa con el desplazamiento de la cabeza de sus columnas, que excluye el recorrido de un apoyo deslizante. Se toma empotrada en ambos extremos cuando el tablero da a su cabeza al menos la mitad del momento de su base.</translation>
    </message>
    <message>
        <source>Each pier's load, mass, ends and demand then follow from the whole bridge.</source>
        <translation>La carga, la masa, los extremos y la demanda de cada pila resultan entonces de todo el puente.</translation>
    </message>
    <message>
        <source>Each record</source>
        <translation>Cada registro</translation>
    </message>
    <message>
        <source>Each record is scaled up until this ductility or collapse. A column is taken at least to its ultimate displacement.</source>
        <translation>Cada registro se escala hasta esta ductilidad o el colapso. Una columna se lleva al menos a su desplazamiento último.</translation>
    </message>
    <message>
        <source>Each seed gives another record of the same kind.</source>
        <translation>Cada semilla da otro registro del mismo tipo.</translation>
    </message>
    <message>
        <source>Each site and code needs a name of its own.</source>
        <translation>Cada sitio y norma necesita un nombre propio.</translation>
    </message>
    <message>
        <source>Each stands under an equal share of the width. With 0, the deck bears evenly on the whole cap beam.</source>
        <translation>Cada una queda bajo una parte igual del ancho. Con 0, el tablero carga uniformemente todo el cabezal.</translation>
    </message>
    <message>
        <source>Each zone gives one strength at each period.</source>
        <translation>Cada zona da una resistencia para cada periodo.</translation>
    </message>
    <message>
        <source>Each, then their mean</source>
        <translation>Cada uno y luego su media</translation>
    </message>
    <message>
        <source>Earthquake</source>
        <translation>Sismo</translation>
    </message>
    <message>
        <source>Earthquake %1</source>
        <translation>Sismo %1</translation>
    </message>
    <message>
        <source>Earthquake analysis</source>
        <translation>Análisis sísmico</translation>
    </message>
    <message>
        <source>Earthquake from</source>
        <translation>Origen del sismo</translation>
    </message>
    <message>
        <source>Effect of a squat shape on the concrete's shear</source>
        <translation>Efecto de la poca esbeltez en el cortante del concreto</translation>
    </message>
    <message>
        <source>Effect of size</source>
        <translation>Efecto del tamaño</translation>
    </message>
    <message>
        <source>Effect of the axial load</source>
        <translation>Efecto de la carga axial</translation>
    </message>
    <message>
        <source>Effect of the bars on it</source>
        <translation>Efecto de las barras en ese cortante</translation>
    </message>
    <message>
        <source>Effect of the ductility on the concrete's shear, outside the hinge</source>
        <translation>Efecto de la ductilidad en el cortante del concreto, fuera de la articulación</translation>
    </message>
    <message>
        <source>Effect of the hoops and the ductility on the concrete's shear, in ksi</source>
        <translation>Efecto de los estribos y la ductilidad en el cortante del concreto, en ksi</translation>
    </message>
    <message>
        <source>Effect of the ultimate ductility on it</source>
        <translation>Efecto de la ductilidad última en ese cortante</translation>
    </message>
    <message>
        <source>Effective area in shear</source>
        <translation>Área efectiva en cortante</translation>
    </message>
    <message>
        <source>Effective lateral pressure on the core.</source>
        <translation>Presión lateral efectiva sobre el núcleo.</translation>
    </message>
    <message>
        <source>Effective length factor</source>
        <translation>Factor de longitud efectiva</translation>
    </message>
    <message>
        <source>Effective length factor, with ends that count as restrained</source>
        <translation>Factor de longitud efectiva, con extremos que cuentan como restringidos</translation>
    </message>
    <message>
        <source>Effective prestress</source>
        <translation>Presfuerzo efectivo</translation>
    </message>
    <message>
        <source>Effective stress</source>
        <translation>Esfuerzo efectivo</translation>
    </message>
    <message>
        <source>Effective stress of the tendons</source>
        <translation>Esfuerzo efectivo de los tendones</translation>
    </message>
    <message>
        <source>Effective width of the joint: √2·D round a circle, or else B + D, within the beam</source>
        <translation>Ancho efectivo del nudo: √2·D en un círculo, o si no B + D, dentro de la viga</translation>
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
        <source>Elastic displacement</source>
        <translation>Desplazamiento elástico</translation>
    </message>
    <message>
        <source>Elastic displacement of the columns' tops %1, from the bridge's modes by CQC</source>
        <translation>Desplazamiento elástico de la cabeza de las columnas %1, de los modos del puente por CQC</translation>
    </message>
    <message>
        <source>Elastic reloading</source>
        <translation>Recarga elástica</translation>
    </message>
    <message>
        <source>Elastic response to shaking %1</source>
        <translation>Respuesta elástica al sismo %1</translation>
    </message>
    <message>
        <source>Elastic spectrum</source>
        <translation>Espectro elástico</translation>
    </message>
    <message>
        <source>Elastic spectrum, damping %1</source>
        <translation>Espectro elástico, amortiguamiento de %1</translation>
    </message>
    <message>
        <source>Elastic: the force is in proportion to the displacement.</source>
        <translation>Elástico: la fuerza es proporcional al desplazamiento.</translation>
    </message>
    <message>
        <source>Elastoplastic</source>
        <translation>Elastoplástico</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Elevación</translation>
    </message>
    <message>
        <source>Elevation and plan</source>
        <translation>Elevación y planta</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Embedment</source>
        <translation>Desplante</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>End of the plateau</source>
        <translation>Fin de la meseta</translation>
    </message>
    <message>
        <source>Energies of %1</source>
        <translation>Energías de %1</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energía</translation>
    </message>
    <message>
        <source>Energy against ductility</source>
        <translation>Energía contra ductilidad</translation>
    </message>
    <message>
        <source>Energy capacity</source>
        <translation>Capacidad de energía</translation>
    </message>
    <message>
        <source>Energy dissipated</source>
        <translation>Energía disipada</translation>
    </message>
    <message>
        <source>Energy that uses up the strength</source>
        <translation>Energía que agota la resistencia</translation>
    </message>
    <message>
        <source>Energy under the envelope at failure, less what unloading gives back</source>
        <translation>Energía bajo la envolvente en la falla, menos la que devuelve la descarga</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>Equal areas</source>
        <translation>Áreas iguales</translation>
    </message>
    <message>
        <source>Equal columns, evenly spaced across the bridge.</source>
        <translation>Columnas iguales, a separación uniforme a lo ancho del puente.</translation>
    </message>
    <message>
        <source>Equal pulses each way push it further to the side on which it already leans: it ratchets over.</source>
        <translation>Pulsos iguales en ambos sentidos la empujan más hacia el lado al que ya se inclina: el desplomo se acumula.</translation>
    </message>
    <message>
        <source>Equal ratios then take equal lengths of the axis.</source>
        <translation>Así, a cocientes iguales corresponden tramos iguales del eje.</translation>
    </message>
    <message>
        <source>Equal steps</source>
        <translation>Incrementos iguales</translation>
    </message>
    <message>
        <source>Equation 9</source>
        <translation>La ecuación 9</translation>
    </message>
    <message>
        <source>Equivalent damping</source>
        <translation>Amortiguamiento equivalente</translation>
    </message>
    <message>
        <source>Equivalent oscillator</source>
        <translation>Oscilador equivalente</translation>
    </message>
    <message>
        <source>Equivalent period</source>
        <translation>Periodo equivalente</translation>
    </message>
    <message>
        <source>Error in the energy balance</source>
        <translation>Error en el balance de energía</translation>
    </message>
    <message>
        <source>Eurocode 8 gives this spectrum up to 4 s. Its last branch is extended.</source>
        <translation>El Eurocódigo 8 da este espectro hasta 4 s. Se prolonga su última rama.</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>Evaluate it in detail.</source>
        <translation>Evalúela en detalle.</translation>
    </message>
    <message>
        <source>Evenly spaced on a circle, from the bottom.</source>
        <translation>A separación uniforme sobre un círculo, desde abajo.</translation>
    </message>
    <message>
        <source>Evenly spaced on a line, with one at each end.</source>
        <translation>A separación uniforme sobre una línea, incluidos sus extremos.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Every bar is held by a leg</source>
        <translation>Toda barra está restringida por una rama</translation>
    </message>
    <message>
        <source>Every check</source>
        <translation>Todas las revisiones</translation>
    </message>
    <message>
        <source>Every model carries a mass of %1.</source>
        <translation>Cada modelo soporta una masa de %1.</translation>
    </message>
    <message>
        <source>Ex: earthquake across</source>
        <translation>Ex: sismo transversal</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Exercise %1</source>
        <translation>Ejercicio %1</translation>
    </message>
    <message>
        <source>Exercise %1: answers</source>
        <translation>Ejercicio %1: respuestas</translation>
    </message>
    <message>
        <source>Exercises of the Lab</source>
        <translation>Ejercicios del Laboratorio</translation>
    </message>
    <message>
        <source>Exercise…</source>
        <translation>Ejercicio…</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperadas</translation>
    </message>
    <message>
        <source>Expected damage</source>
        <translation>Daño esperado</translation>
    </message>
    <message>
        <source>Expected displacement capacity, with the yield of a column more slender than those tested</source>
        <translation>Capacidad de desplazamiento esperada, con la fluencia de una columna más esbelta que las ensayadas</translation>
    </message>
    <message>
        <source>Expected failure</source>
        <translation>Falla esperada</translation>
    </message>
    <message>
        <source>Expected failure, 5 to 50 %</source>
        <translation>Falla esperada, del 5 al 50 %</translation>
    </message>
    <message>
        <source>Expected shear strength, limited by crushing of the strut, in MPa and mm</source>
        <translation>Resistencia a cortante esperada, limitada por el aplastamiento del puntal, en MPa y mm</translation>
    </message>
    <message>
        <source>Expected strength of the concrete</source>
        <translation>Resistencia esperada del concreto</translation>
    </message>
    <message>
        <source>Expected strength of the concrete, used for f′c from here on</source>
        <translation>Resistencia esperada del concreto, que en adelante se usa como f′c</translation>
    </message>
    <message>
        <source>Expected takes a named steel's mean strengths, or 1.1 times your own.</source>
        <translation>Las esperadas son las resistencias medias de un acero con nombre, o 1.1 veces las propias.</translation>
    </message>
    <message>
        <source>Expected yield stress of the bars</source>
        <translation>Esfuerzo de fluencia esperado de las barras</translation>
    </message>
    <message>
        <source>Expected yield stress of the bars, used for fy from here on</source>
        <translation>Esfuerzo de fluencia esperado de las barras, que en adelante se usa como fy</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>Exponente</translation>
    </message>
    <message>
        <source>Exponent P</source>
        <translation>Exponente P</translation>
    </message>
    <message>
        <source>Exponent of the strength reduction</source>
        <translation>Exponente de la reducción de resistencia</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export AT2…</source>
        <translation>Exportar AT2…</translation>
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
        <source>Export as DXF…</source>
        <translation>Exportar como DXF…</translation>
    </message>
    <message>
        <source>Export as SVG…</source>
        <translation>Exportar como SVG…</translation>
    </message>
    <message>
        <source>Export every analysis</source>
        <translation>Exportar todos los análisis</translation>
    </message>
    <message>
        <source>Export the animation</source>
        <translation>Exportar la animación</translation>
    </message>
    <message>
        <source>Export the drawing</source>
        <translation>Exportar el plano</translation>
    </message>
    <message>
        <source>Export the drawing…</source>
        <translation>Exportar el plano…</translation>
    </message>
    <message>
        <source>Export the inspection</source>
        <translation>Exportar la inspección</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar la gráfica</translation>
    </message>
    <message>
        <source>Export the record</source>
        <translation>Exportar el registro</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>Export the section</source>
        <translation>Exportar la sección</translation>
    </message>
    <message>
        <source>Export the tables</source>
        <translation>Exportar las tablas</translation>
    </message>
    <message>
        <source>Export the tables…</source>
        <translation>Exportar las tablas…</translation>
    </message>
    <message>
        <source>Export to O&amp;penSees</source>
        <translation>Exportar a O&amp;penSees</translation>
    </message>
    <message>
        <source>Export to OpenSees</source>
        <translation>Exportar a OpenSees</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Ey: earthquake along</source>
        <translation>Ey: sismo longitudinal</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Factor</translation>
    </message>
    <message>
        <source>Factor for the damping</source>
        <translation>Factor por amortiguamiento</translation>
    </message>
    <message>
        <source>Factor for the shape of the moment</source>
        <translation>Factor por la forma del momento</translation>
    </message>
    <message>
        <source>Factored axial load</source>
        <translation>Carga axial factorizada</translation>
    </message>
    <message>
        <source>Factored axial strength at the same eccentricity</source>
        <translation>Resistencia axial de diseño con la misma excentricidad</translation>
    </message>
    <message>
        <source>Factored moment %1</source>
        <translation>Momento factorizado %1</translation>
    </message>
    <message>
        <source>Factored moment along the depth</source>
        <translation>Momento factorizado a lo largo del peralte</translation>
    </message>
    <message>
        <source>Factored moment along the width</source>
        <translation>Momento factorizado a lo largo del ancho</translation>
    </message>
    <message>
        <source>Factored moment strength at the same eccentricity</source>
        <translation>Momento resistente de diseño con la misma excentricidad</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>Factores</translation>
    </message>
    <message>
        <source>Factors and limits</source>
        <translation>Factores y límites</translation>
    </message>
    <message>
        <source>Failing: %1. Each change below was tried on its own.</source>
        <translation>No cumple: %1. Cada cambio de abajo se probó por separado.</translation>
    </message>
    <message>
        <source>Failing: %1. No single change of hoops, bars or size passes every check. The sizer tries them together.</source>
        <translation>No cumple: %1. Ningún cambio aislado de estribos, barras o tamaño cumple todas las revisiones. El dimensionador los prueba juntos.</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Falla</translation>
    </message>
    <message>
        <source>Failure is taken at %1, the last peak that the column held. %2</source>
        <translation>La falla se toma en %1, el último máximo que la columna resistió. %2</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Fallas</translation>
    </message>
    <message>
        <source>Fall of the spectrum beyond its plateau</source>
        <translation>Caída del espectro después de la meseta</translation>
    </message>
    <message>
        <source>Faster motion is taken out. Leave it empty to keep it.</source>
        <translation>Se elimina el movimiento más rápido. Déjelo vacío para conservarlo.</translation>
    </message>
    <message>
        <source>Fewer bars: %1</source>
        <translation>Menos barras: %1</translation>
    </message>
    <message>
        <source>Fibre column</source>
        <translation>Columna de fibras</translation>
    </message>
    <message>
        <source>Fibre model</source>
        <translation>Modelo de fibras</translation>
    </message>
    <message>
        <source>Fibre sections along the height. The results hardly depend on it.</source>
        <translation>Secciones de fibras en la altura. Los resultados casi no dependen de su número.</translation>
    </message>
    <message>
        <source>Fibres</source>
        <translation>Fibras</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Figures drawn twice, or under 2 mm: %1.</source>
        <translation>Figuras dibujadas dos veces, o menores de 2 mm: %1.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Fill in the table for piers of these periods.</source>
        <translation>Complete la tabla para pilas con estos periodos.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtro</translation>
    </message>
    <message>
        <source>Filter by file, channel, station or format</source>
        <translation>Filtrar por archivo, canal, estación o formato</translation>
    </message>
    <message>
        <source>Find the area E of the two flags, and the equivalent damping: E over 2π times the peak force times the peak displacement.</source>
        <translation>Calcule el área E de las dos banderas y el amortiguamiento equivalente: E entre el producto de 2π, la fuerza máxima y el desplazamiento máximo.</translation>
    </message>
    <message>
        <source>Find the period of the new pier, and that of the damaged one on its secant stiffness.</source>
        <translation>Calcule el periodo de la pila nueva, y el de la dañada con su rigidez secante.</translation>
    </message>
    <message>
        <source>Find the pier's stiffness and its period.</source>
        <translation>Calcule la rigidez y el periodo de la pila.</translation>
    </message>
    <message>
        <source>Find the stability coefficient θ = W/(k·H), and the greatest lateral force that the pier can take.</source>
        <translation>Calcule el coeficiente de estabilidad θ = W/(k·H) y la mayor fuerza lateral que resiste la pila.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Conclusiones</translation>
    </message>
    <message>
        <source>Finds Rdyn under each record of the verdict. It takes seconds for each.</source>
        <translation>Obtiene Rdyn con cada registro del dictamen. Tarda unos segundos con cada uno.</translation>
    </message>
    <message>
        <source>Finds the cheapest columns that pass the checks of the code.</source>
        <translation>Busca las columnas más baratas que cumplen las revisiones de la norma.</translation>
    </message>
    <message>
        <source>Firm ground</source>
        <translation>Terreno firme</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>First used for</source>
        <translation>Primer uso</translation>
    </message>
    <message>
        <source>First yield</source>
        <translation>Primera fluencia</translation>
    </message>
    <message>
        <source>First yield carried on to the nominal moment, first yield itself, or Caltrans's equal areas.</source>
        <translation>La primera fluencia prolongada hasta el momento nominal, la primera fluencia misma, o las áreas iguales de Caltrans.</translation>
    </message>
    <message>
        <source>First yield is taken where the farthest tendon reaches a strain of 0.01.</source>
        <translation>La primera fluencia se toma donde el tendón más alejado alcanza una deformación de 0.01.</translation>
    </message>
    <message>
        <source>Fit of %1</source>
        <translation>Ajuste de %1</translation>
    </message>
    <message>
        <source>Fit the drawing to the window</source>
        <translation>Ajustar el dibujo a la ventana</translation>
    </message>
    <message>
        <source>Fit this rule to the fibres</source>
        <translation>Ajustar esta regla a las fibras</translation>
    </message>
    <message>
        <source>Fit this rule to the loop</source>
        <translation>Ajustar esta regla a los ciclos medidos</translation>
    </message>
    <message>
        <source>Fitted line</source>
        <translation>Recta ajustada</translation>
    </message>
    <message>
        <source>Fitted rule</source>
        <translation>Regla ajustada</translation>
    </message>
    <message>
        <source>Fitted to the PEER column tests</source>
        <translation>Ajustado a los ensayos de columnas del PEER</translation>
    </message>
    <message>
        <source>Fitted to the medians of %1 records</source>
        <translation>Ajustada a las medianas de %1 registros</translation>
    </message>
    <message>
        <source>Fitting the rule</source>
        <translation>Ajustando la regla</translation>
    </message>
    <message>
        <source>Five spans on four unequal piers, whose footings sway and rock in clay.</source>
        <translation>Cinco claros sobre cuatro pilas desiguales, cuyas zapatas se desplazan y cabecean en arcilla.</translation>
    </message>
    <message>
        <source>Fixed here</source>
        <translation>Fijo aquí</translation>
    </message>
    <message>
        <source>Fixed to the deck</source>
        <translation>Empotrada al tablero</translation>
    </message>
    <message>
        <source>Flag height β</source>
        <translation>Altura de la bandera β</translation>
    </message>
    <message>
        <source>Flag-shaped (unverified)</source>
        <translation>Tipo bandera (sin verificar)</translation>
    </message>
    <message>
        <source>Flexible foundation</source>
        <translation>Cimentación flexible</translation>
    </message>
    <message>
        <source>Flexural strength</source>
        <translation>Resistencia a flexión</translation>
    </message>
    <message>
        <source>Flexure</source>
        <translation>Flexión</translation>
    </message>
    <message>
        <source>Flexure in the earthquake</source>
        <translation>Flexión en el sismo</translation>
    </message>
    <message>
        <source>Footing on soil</source>
        <translation>Zapata sobre suelo</translation>
    </message>
    <message>
        <source>For a case whose name does not tell its kind.</source>
        <translation>Para un caso cuyo nombre no dice su tipo.</translation>
    </message>
    <message>
        <source>For a pier on other ground, or to compare codes side by side.</source>
        <translation>Para una pila en otro suelo, o para comparar normas lado a lado.</translation>
    </message>
    <message>
        <source>For a shape that has a width. Left empty, the column keeps its own.</source>
        <translation>Para una forma que tenga ancho. Si se deja vacío, la columna conserva el suyo.</translation>
    </message>
    <message>
        <source>For axial load with bending. García's examples take 0.7; the norm allows 0.8 for a confined core.</source>
        <translation>Para flexocompresión. Los ejemplos de García toman 0.7; la norma permite 0.8 con núcleo confinado.</translation>
    </message>
    <message>
        <source>For bending in plan.</source>
        <translation>Para la flexión en planta.</translation>
    </message>
    <message>
        <source>For bending under gravity.</source>
        <translation>Para la flexión por gravedad.</translation>
    </message>
    <message>
        <source>For columns that state none: kN, tf or kip, for instance.</source>
        <translation>Para las columnas que no la indican: kN, tf o kip, por ejemplo.</translation>
    </message>
    <message>
        <source>For columns that state none: kN·m, tf·m or kip·ft, for instance.</source>
        <translation>Para las columnas que no la indican: kN·m, tf·m o kip·ft, por ejemplo.</translation>
    </message>
    <message>
        <source>For comparison: the peak of a one-storey steel frame, after Christidis and others (2013)</source>
        <translation>Para comparar: el máximo de un marco de acero de un piso, según Christidis y otros (2013)</translation>
    </message>
    <message>
        <source>For files that do not say:</source>
        <translation>Si el archivo no lo indica:</translation>
    </message>
    <message>
        <source>For slenderness. Left empty, it is 2.1 for a free top and 1.2 for a fixed one.</source>
        <translation>Para la esbeltez. Si se deja vacío, es 2.1 con la cabeza libre y 1.2 si está empotrada.</translation>
    </message>
    <message>
        <source>For this column</source>
        <translation>Para esta columna</translation>
    </message>
    <message>
        <source>For zone C on soil I, Prieto's table gives 0.30, and the CFE manual is commonly quoted as giving 0.36. Check the manual.</source>
        <translation>Para la zona C en terreno I, la tabla de Prieto da 0.30, y del manual de la CFE suele citarse 0.36. Consulte el manual.</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>Force on the way back</source>
        <translation>Fuerza al regresar</translation>
    </message>
    <message>
        <source>Force to yield back</source>
        <translation>Fuerza para fluir de regreso</translation>
    </message>
    <message>
        <source>Force to yield onward</source>
        <translation>Fuerza para seguir fluyendo</translation>
    </message>
    <message>
        <source>Force-based design after García (2002), who follows Mexico City's NTC for concrete of 2001, Caltrans (2001) and Priestley (1996). G is dead and live load, Ex the earthquake across the bridge and Ey the one along it.</source>
        <translation>Diseño por fuerzas según García (2002), que sigue las NTC de concreto de 2001 de la Ciudad de México, Caltrans (2001) y Priestley (1996). G es la carga muerta y viva, Ex el sismo transversal y Ey el longitudinal.</translation>
    </message>
    <message>
        <source>Force-displacement</source>
        <translation>Fuerza-desplazamiento</translation>
    </message>
    <message>
        <source>Forces</source>
        <translation>Fuerzas</translation>
    </message>
    <message>
        <source>Forces for the footing and the cap beam</source>
        <translation>Fuerzas para la zapata y el cabezal</translation>
    </message>
    <message>
        <source>Forces in the frame</source>
        <translation>Elementos mecánicos del marco</translation>
    </message>
    <message>
        <source>Forces in the plane of the bent</source>
        <translation>Fuerzas en el plano del marco</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Format: %1</source>
        <translation>Formato: %1</translation>
    </message>
    <message>
        <source>Formwork</source>
        <translation>Cimbra</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Four hysteresis rules side by side under one protocol, on the Lab page.</source>
        <translation>Cuatro reglas de histéresis, lado a lado y con un mismo protocolo, en la página Laboratorio.</translation>
    </message>
    <message>
        <source>Four rules in the laboratory</source>
        <translation>Cuatro reglas en el laboratorio</translation>
    </message>
    <message>
        <source>Fourier spectrum</source>
        <translation>Espectro de Fourier</translation>
    </message>
    <message>
        <source>Fragility</source>
        <translation>Fragilidad</translation>
    </message>
    <message>
        <source>Fragility · %1</source>
        <translation>Fragilidad · %1</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Marco</translation>
    </message>
    <message>
        <source>Frame programs commonly take tension as positive.</source>
        <translation>Los programas de análisis suelen tomar la tensión como positiva.</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Cuadros por segundo</translation>
    </message>
    <message>
        <source>Free to turn</source>
        <translation>Libre de girar</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>From A, rock, to D, soft soil. E is a thin soft layer on rock.</source>
        <translation>De A, roca, a D, suelo blando. E es un estrato blando delgado sobre roca.</translation>
    </message>
    <message>
        <source>From a code's zones</source>
        <translation>Por zonas de norma</translation>
    </message>
    <message>
        <source>From a lean and a few cracks to the capacity that is left.</source>
        <translation>De un desplomo y unas grietas a la capacidad que queda.</translation>
    </message>
    <message>
        <source>From a lean of %1</source>
        <translation>Con un desplomo de %1</translation>
    </message>
    <message>
        <source>From a section to a signed report, in ten minutes.</source>
        <translation>De una sección a un informe firmado, en diez minutos.</translation>
    </message>
    <message>
        <source>From centre to centre along the column, within the plastic hinge.</source>
        <translation>De centro a centro a lo largo de la columna, dentro de la articulación plástica.</translation>
    </message>
    <message>
        <source>From centre to centre, between the zones of close hoops.</source>
        <translation>De centro a centro, entre las zonas de estribos juntos.</translation>
    </message>
    <message>
        <source>From centre to centre.</source>
        <translation>De centro a centro.</translation>
    </message>
    <message>
        <source>From end to end. Left empty, it is the width of the deck.</source>
        <translation>De extremo a extremo. Si se deja vacía, es el ancho del tablero.</translation>
    </message>
    <message>
        <source>From the base to the centre of the mass on top; in double bending, between the fixed ends.</source>
        <translation>De la base al centro de la masa superior; en curvatura doble, entre los empotramientos.</translation>
    </message>
    <message>
        <source>From the chosen component towards the other. Zero turns the pair back.</source>
        <translation>De la componente elegida hacia la otra. Con cero, el par vuelve a su orientación.</translation>
    </message>
    <message>
        <source>From the cracks</source>
        <translation>Por las grietas</translation>
    </message>
    <message>
        <source>From the fixed base to the axis of the cap beam, where the seismic force acts.</source>
        <translation>De la base empotrada al eje del cabezal, donde actúa la fuerza sísmica.</translation>
    </message>
    <message>
        <source>From the lean</source>
        <translation>Por el desplomo</translation>
    </message>
    <message>
        <source>From the lean, on %1</source>
        <translation>Por el desplomo, en %1</translation>
    </message>
    <message>
        <source>From the ratios to the column</source>
        <translation>De las cuantías a la columna</translation>
    </message>
    <message>
        <source>From the section analysis</source>
        <translation>Del análisis de la sección</translation>
    </message>
    <message>
        <source>Full screen, with large type and thick lines (F5)</source>
        <translation>Pantalla completa, con letra grande y líneas gruesas (F5)</translation>
    </message>
    <message>
        <source>G/Gmax</source>
        <translation>G/Gmáx</translation>
    </message>
    <message>
        <source>G: dead and live load</source>
        <translation>G: carga muerta y viva</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Holgura</translation>
    </message>
    <message>
        <source>García's three bents</source>
        <translation>Los tres marcos de García</translation>
    </message>
    <message>
        <source>Geometric mean</source>
        <translation>Media geométrica</translation>
    </message>
    <message>
        <source>Girders</source>
        <translation>Trabes</translation>
    </message>
    <message>
        <source>Girders, slab, surfacing and parapets, per length of bridge.</source>
        <translation>Trabes, losa, carpeta y parapetos, por unidad de longitud del puente.</translation>
    </message>
    <message>
        <source>Give a ductility or a strength, not both.</source>
        <translation>Dé una ductilidad o una resistencia, no ambas.</translation>
    </message>
    <message>
        <source>Give a file or --make, not both.</source>
        <translation>Dé un archivo o --make, no ambos.</translation>
    </message>
    <message>
        <source>Give a record, or a design spectrum with --code.</source>
        <translation>Dé un registro, o un espectro de diseño con --code.</translation>
    </message>
    <message>
        <source>Give either accelerations or displacements, and leave the other list empty.</source>
        <translation>Dé aceleraciones o desplazamientos, y deje vacía la otra lista.</translation>
    </message>
    <message>
        <source>Give either axial_load or axial_load_ratio.</source>
        <translation>Dé axial_load o axial_load_ratio, solo uno de los dos.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Indique uno de: %1.</translation>
    </message>
    <message>
        <source>Give one record, and its other component with --across.</source>
        <translation>Indique un registro, y su otra componente con --across.</translation>
    </message>
    <message>
        <source>Give only one way of scaling.</source>
        <translation>Dé una sola forma de escalar.</translation>
    </message>
    <message>
        <source>Give the angle with its unit, as in 30deg.</source>
        <translation>Dé el ángulo con su unidad, como en 30deg.</translation>
    </message>
    <message>
        <source>Give two values, as in 0.2,3.</source>
        <translation>Dé dos valores, como en 0.2,3.</translation>
    </message>
    <message>
        <source>Given scales</source>
        <translation>Escalas dadas</translation>
    </message>
    <message>
        <source>Gives each pier the section of its group.</source>
        <translation>Da a cada pila la sección de su grupo.</translation>
    </message>
    <message>
        <source>Gives the face of each void its own hoops and bars.</source>
        <translation>Da a la cara de cada hueco sus propios estribos y barras.</translation>
    </message>
    <message>
        <source>Gives the study a chapter of the report.</source>
        <translation>Da al estudio un capítulo del informe.</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>Ir al inicio</translation>
    </message>
    <message>
        <source>Governing</source>
        <translation>Rige</translation>
    </message>
    <message>
        <source>Governing check</source>
        <translation>Revisión que rige</translation>
    </message>
    <message>
        <source>Gradual yielding</source>
        <translation>Fluencia gradual</translation>
    </message>
    <message>
        <source>Gravity factor</source>
        <translation>Factor gravitacional</translation>
    </message>
    <message>
        <source>Gravity load on the bent</source>
        <translation>Carga vertical en el marco</translation>
    </message>
    <message>
        <source>Gravity load on the bent, from the given load per column</source>
        <translation>Carga vertical en el marco, a partir de la carga dada por columna</translation>
    </message>
    <message>
        <source>Greatest factor</source>
        <translation>Factor máximo</translation>
    </message>
    <message>
        <source>Greatest factored axial strength</source>
        <translation>Mayor resistencia axial de diseño</translation>
    </message>
    <message>
        <source>Greatest factored moment outside the columns</source>
        <translation>Momento factorizado máximo fuera de las columnas</translation>
    </message>
    <message>
        <source>Greatest factored shear outside the columns</source>
        <translation>Cortante factorizado máximo fuera de las columnas</translation>
    </message>
    <message>
        <source>Greatest lateral force</source>
        <translation>Fuerza lateral máxima</translation>
    </message>
    <message>
        <source>Greatest moment</source>
        <translation>Momento máximo</translation>
    </message>
    <message>
        <source>Greatest moment on the bottom bars, with the unfactored weight</source>
        <translation>Momento máximo en las barras inferiores, con el peso sin factorizar</translation>
    </message>
    <message>
        <source>Greatest moment on the top bars, with the unfactored weight</source>
        <translation>Momento máximo en las barras superiores, con el peso sin factorizar</translation>
    </message>
    <message>
        <source>Greatest principal compression</source>
        <translation>Mayor compresión principal</translation>
    </message>
    <message>
        <source>Greatest principal tension, in ksi</source>
        <translation>Mayor tensión principal, en ksi</translation>
    </message>
    <message>
        <source>Greatest shear, with the unfactored weight</source>
        <translation>Cortante máximo, con el peso sin factorizar</translation>
    </message>
    <message>
        <source>Greatest spacing for shear</source>
        <translation>Separación máxima por cortante</translation>
    </message>
    <message>
        <source>Greatest spacing of hoops in the hinges</source>
        <translation>Separación máxima de estribos en las articulaciones</translation>
    </message>
    <message>
        <source>Greatest spacing of hoops outside the hinges</source>
        <translation>Separación máxima de estribos fuera de las articulaciones</translation>
    </message>
    <message>
        <source>Greatest spacing of stirrups</source>
        <translation>Separación máxima de estribos</translation>
    </message>
    <message>
        <source>Greatest steel ratio</source>
        <translation>Cuantía máxima</translation>
    </message>
    <message>
        <source>Greatest steel ratio of the column</source>
        <translation>Cuantía máxima de la columna</translation>
    </message>
    <message>
        <source>Greatest stress of the bars. Left empty, it is 1.4 times the yield stress.</source>
        <translation>Esfuerzo máximo de las barras. Si se deja vacío, es 1.4 veces el esfuerzo de fluencia.</translation>
    </message>
    <message>
        <source>Gross area</source>
        <translation>Área bruta</translation>
    </message>
    <message>
        <source>Gross moment of inertia</source>
        <translation>Momento de inercia bruto</translation>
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
        <source>Ground displacement</source>
        <translation>Desplazamiento del terreno</translation>
    </message>
    <message>
        <source>Ground motions</source>
        <translation>Movimientos del terreno</translation>
    </message>
    <message>
        <source>Ground type</source>
        <translation>Tipo de terreno</translation>
    </message>
    <message>
        <source>Ground velocity</source>
        <translation>Velocidad del terreno</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Guide, brittle</source>
        <translation>Guía, frágil</translation>
    </message>
    <message>
        <source>Guide, ductile</source>
        <translation>Guía, dúctil</translation>
    </message>
    <message>
        <source>Hairline cracks, under %1</source>
        <translation>Grietas finas, de menos de %1</translation>
    </message>
    <message>
        <source>Half sine</source>
        <translation>Medio seno</translation>
    </message>
    <message>
        <source>Half the strength of the top bars</source>
        <translation>La mitad de la resistencia del lecho superior</translation>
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
        <translation>Índice de Hasselman</translation>
    </message>
    <message>
        <source>Heavy damage</source>
        <translation>Daño severo</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Height of the flag, over the yield force</source>
        <translation>Altura de la bandera, entre la fuerza de fluencia</translation>
    </message>
    <message>
        <source>Height times cos δ, since the column drifts square to its turned axis</source>
        <translation>Altura por cos δ, pues la columna se desplaza perpendicular a su eje girado</translation>
    </message>
    <message>
        <source>Held square</source>
        <translation>Fijo a escuadra</translation>
    </message>
    <message>
        <source>Here the pier stands alone, and each record shakes it in one direction. The verdict takes the records of a pair or of a bridge from “Shaking in two directions”.</source>
        <translation>Aquí la pila está aislada, y cada registro la sacude en una dirección. El dictamen toma los registros de un par o de un puente de «Sismo en dos direcciones».</translation>
    </message>
    <message>
        <source>High (84 %)</source>
        <translation>Alto (84 %)</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Corte superior</translation>
    </message>
    <message>
        <source>Hinge zone, no splices</source>
        <translation>Zona de articulación, sin empalmes</translation>
    </message>
    <message>
        <source>Hinge zone: the longer of the depth and a fifth of the span, and half as long again above an axial ratio of 0.3</source>
        <translation>Zona de articulación: la mayor entre el peralte y un quinto del claro, y la mitad más con una relación axial mayor que 0.3</translation>
    </message>
    <message>
        <source>Hinge zone: the longest of 1.5·D, Lp and a quarter of the span</source>
        <translation>Zona de articulación: la mayor entre 1.5·D, Lp y un cuarto del claro</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>Historias</translation>
    </message>
    <message>
        <source>Hole %1 is not within the concrete.</source>
        <translation>El hueco %1 no está dentro del concreto.</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>Hollow box</source>
        <translation>Cajón</translation>
    </message>
    <message>
        <source>Hollow circle</source>
        <translation>Círculo hueco</translation>
    </message>
    <message>
        <source>Hoop diameter</source>
        <translation>Diámetro del estribo</translation>
    </message>
    <message>
        <source>Hoop ratio ρs</source>
        <translation>Cuantía ρs</translation>
    </message>
    <message>
        <source>Hoop sizes</source>
        <translation>Estribos posibles</translation>
    </message>
    <message>
        <source>Hoop spacing</source>
        <translation>Separación de estribos</translation>
    </message>
    <message>
        <source>Hoop spacings</source>
        <translation>Separaciones</translation>
    </message>
    <message>
        <source>Hoop, with its hooks</source>
        <translation>Estribo, con sus ganchos</translation>
    </message>
    <message>
        <source>Hoops</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>Hoops break</source>
        <translation>Se rompen los estribos</translation>
    </message>
    <message>
        <source>Hoops fyh</source>
        <translation>fyh de los estribos</translation>
    </message>
    <message>
        <source>Hoops in the hinges</source>
        <translation>Estribos en las articulaciones</translation>
    </message>
    <message>
        <source>Hoops of a cracked joint</source>
        <translation>Estribos de un nudo agrietado</translation>
    </message>
    <message>
        <source>Hoops of the joint</source>
        <translation>Estribos del nudo</translation>
    </message>
    <message>
        <source>Hoops outside the hinges</source>
        <translation>Estribos fuera de las articulaciones</translation>
    </message>
    <message>
        <source>Hoops that clamp the bars, as the joint closes</source>
        <translation>Estribos que sujetan las barras cuando el nudo se cierra</translation>
    </message>
    <message>
        <source>Hoops, a kg</source>
        <translation>Estribos, por kg</translation>
    </message>
    <message>
        <source>Hoops, as the joint opens</source>
        <translation>Estribos cuando el nudo se abre</translation>
    </message>
    <message>
        <source>Horizontal leg</source>
        <translation>Rama horizontal</translation>
    </message>
    <message>
        <source>Horizontal legs</source>
        <translation>Ramas horizontales</translation>
    </message>
    <message>
        <source>Horizontal stress in the joint</source>
        <translation>Esfuerzo horizontal en el nudo</translation>
    </message>
    <message>
        <source>Horizontal ties of the joint</source>
        <translation>Grapas horizontales del nudo</translation>
    </message>
    <message>
        <source>Horizontal ties that the joint needs</source>
        <translation>Grapas horizontales que necesita el nudo</translation>
    </message>
    <message>
        <source>Horizontal ties, in two or more layers at most 45 cm apart</source>
        <translation>Grapas horizontales, en dos o más capas a no más de 45 cm</translation>
    </message>
    <message>
        <source>How far short of the peak it aims: 0 for the thin loops of columns, 0.6 for the fat loops of beams.</source>
        <translation>Cuánto antes del máximo apunta la recarga: 0 para los ciclos delgados de las columnas, 0.6 para los anchos de las vigas.</translation>
    </message>
    <message>
        <source>How far the top can be pulled to either side.</source>
        <translation>Hasta dónde se puede jalar la cabeza hacia cada lado.</translation>
    </message>
    <message>
        <source>How fast the history plays. At × 1 it takes its real time.</source>
        <translation>Rapidez con que se reproduce la historia. Con × 1 tarda su tiempo real.</translation>
    </message>
    <message>
        <source>How long to go on after the record ends. If empty, until the mass is at rest.</source>
        <translation>Cuánto tiempo seguir al terminar el registro. Si se deja vacío, hasta que la masa quede en reposo.</translation>
    </message>
    <message>
        <source>How many counts make 1 m/s²: the sensitivity of the sensor and the digitiser together.</source>
        <translation>Cuántas cuentas equivalen a 1 m/s²: la sensibilidad conjunta del sensor y del digitalizador.</translation>
    </message>
    <message>
        <source>How many different amplitudes there are.</source>
        <translation>Cuántas amplitudes distintas hay.</translation>
    </message>
    <message>
        <source>How many members the row stands for.</source>
        <translation>Cuántos elementos representa la fila.</translation>
    </message>
    <message>
        <source>How many pairs of horizontal components to choose.</source>
        <translation>Cuántos pares de componentes horizontales se eligen.</translation>
    </message>
    <message>
        <source>How much force it lacks while the cracks close: 0 reloads straight to the peak, 1 slides freely first.</source>
        <translation>Cuánta fuerza le falta mientras se cierran las grietas: 0 recarga directo al pico, 1 desliza libremente primero.</translation>
    </message>
    <message>
        <source>How much softer unloading gets with ductility: 0 not at all, 0.4 as usual for reinforced concrete.</source>
        <translation>Cuánto se suaviza la descarga con la ductilidad: 0 nada, 0.4 lo usual en concreto reforzado.</translation>
    </message>
    <message>
        <source>How much the dissipated energy counts in the Park-Ang index.</source>
        <translation>Cuánto cuenta la energía disipada en el índice de Park y Ang.</translation>
    </message>
    <message>
        <source>How sharply it yields: 1 very gradually, 20 almost at a corner.</source>
        <translation>Qué tan bruscamente fluye: 1 muy gradualmente, 20 casi en un quiebre.</translation>
    </message>
    <message>
        <source>How steeply the envelope falls past its cap, as a share of the initial stiffness.</source>
        <translation>La pendiente con que cae la envolvente tras su tope, como fracción de la rigidez inicial.</translation>
    </message>
    <message>
        <source>How the amplitude grows from one level to the next. FEMA 461 (unverified) asks for ten levels, each 1.4 times the last, with two cycles at each.</source>
        <translation>Cómo crece la amplitud de un nivel al siguiente. FEMA 461 (sin verificar) pide diez niveles, cada uno 1.4 veces el anterior, con dos ciclos en cada uno.</translation>
    </message>
    <message>
        <source>How the bent is called in the window and in the report.</source>
        <translation>Cómo se llama el marco en la ventana y en el informe.</translation>
    </message>
    <message>
        <source>How the column is called in the window and in the report.</source>
        <translation>Cómo se llama la columna en la ventana y en el informe.</translation>
    </message>
    <message>
        <source>How the combination is called in the report.</source>
        <translation>Cómo se llama la combinación en el informe.</translation>
    </message>
    <message>
        <source>How the force follows the displacement through cycles.</source>
        <translation>Cómo sigue la fuerza al desplazamiento a lo largo de los ciclos.</translation>
    </message>
    <message>
        <source>How the ground's acceleration varies in time.</source>
        <translation>Cómo varía en el tiempo la aceleración del terreno.</translation>
    </message>
    <message>
        <source>How the inelastic displacement is estimated. Both were fitted on the soft soil of Mexico City.</source>
        <translation>Cómo se estima el desplazamiento inelástico. Ambos métodos se ajustaron al suelo blando de la Ciudad de México.</translation>
    </message>
    <message>
        <source>How the record is called in plots and in the report.</source>
        <translation>Cómo se llama el registro en las gráficas y en el informe.</translation>
    </message>
    <message>
        <source>How the spectrum is scaled where the damping is not 5 %.</source>
        <translation>Cómo se escala el espectro cuando el amortiguamiento no es de 5 %.</translation>
    </message>
    <message>
        <source>How the stiffness of the foundation is given.</source>
        <translation>Cómo se da la rigidez de la cimentación.</translation>
    </message>
    <message>
        <source>How the two components become one spectrum.</source>
        <translation>Cómo se combinan las dos componentes en un solo espectro.</translation>
    </message>
    <message>
        <source>Husid plot</source>
        <translation>Curva de Husid</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Histéresis</translation>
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
        <source>Hysteretic</source>
        <translation>Histerética</translation>
    </message>
    <message>
        <source>Hysteretic energy</source>
        <translation>Energía histerética</translation>
    </message>
    <message>
        <source>I is the hills of Mexico City, II the transition, and III the lake bed.</source>
        <translation>I son las lomas de la Ciudad de México, II la transición y III el lago.</translation>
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
        <translation>Curvatura de fluencia idealizada, con A el área bajo la curva</translation>
    </message>
    <message>
        <source>If there are any, they take the place of the code's.</source>
        <translation>Si hay alguna, sustituyen a las de la norma.</translation>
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
        <source>Import a section</source>
        <translation>Importar una sección</translation>
    </message>
    <message>
        <source>Import a spectrum</source>
        <translation>Importar un espectro</translation>
    </message>
    <message>
        <source>Import a spectrum's table…</source>
        <translation>Importar la tabla de un espectro…</translation>
    </message>
    <message>
        <source>Import a table for other site %1…</source>
        <translation>Importar una tabla para el otro sitio %1…</translation>
    </message>
    <message>
        <source>Import a table for service…</source>
        <translation>Importar una tabla para servicio…</translation>
    </message>
    <message>
        <source>Import a table for survival…</source>
        <translation>Importar una tabla para supervivencia…</translation>
    </message>
    <message>
        <source>Import an inspection</source>
        <translation>Importar una inspección</translation>
    </message>
    <message>
        <source>Import every channel</source>
        <translation>Importar todos los canales</translation>
    </message>
    <message>
        <source>Import from DXF…</source>
        <translation>Importar de DXF…</translation>
    </message>
    <message>
        <source>Import load cases</source>
        <translation>Importar casos de carga</translation>
    </message>
    <message>
        <source>Import pasted cells</source>
        <translation>Importar celdas pegadas</translation>
    </message>
    <message>
        <source>Import records</source>
        <translation>Importar registros</translation>
    </message>
    <message>
        <source>Import, export and more</source>
        <translation>Importar, exportar y más</translation>
    </message>
    <message>
        <source>Importance FI</source>
        <translation>Importancia FI</translation>
    </message>
    <message>
        <source>Importance factor</source>
        <translation>Factor de importancia</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>In a long earthquake each lean makes the next one easier on the same side. The pier with P-delta ratchets over and falls, while its twin survives.</source>
        <translation>En un sismo largo, cada desplomo facilita el siguiente hacia el mismo lado. La pila con P-delta se va inclinando hasta caer, mientras su gemela sobrevive.</translation>
    </message>
    <message>
        <source>In all: %1 of steel, and %2 of concrete without the footing.</source>
        <translation>En total: %1 de acero y %2 de concreto sin la zapata.</translation>
    </message>
    <message>
        <source>In an unsymmetrical section, a free axis turns until the moment lies along the bending angle. A held one stays square to it, which takes a support that stops the column from moving aside.</source>
        <translation>En una sección asimétrica, un eje libre gira hasta que el momento queda en el ángulo de flexión. Uno fijo se mantiene perpendicular a él, lo que requiere un apoyo que impida a la columna moverse de lado.</translation>
    </message>
    <message>
        <source>In each overlap</source>
        <translation>En cada traslape</translation>
    </message>
    <message>
        <source>In one long push, where has the pier lost a fifth of its strength, and where all of it?</source>
        <translation>En un solo empujón largo, ¿dónde ha perdido la pila un quinto de su resistencia, y dónde toda?</translation>
    </message>
    <message>
        <source>In the Lab, play step 2 of this lesson to its end, and copy the readings. Which of them does the unloading exponent change, and why not the other?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 2 de esta lección y copie las lecturas. ¿Cuáles cambia el exponente de descarga, y por qué la otra no?</translation>
    </message>
    <message>
        <source>In the Lab, play step 3 of this lesson to its end: a synthetic record of soft soil shakes two piers of that period. Copy the readings. Does the rule of equal displacements hold here?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 3 de esta lección: un registro sintético de suelo blando sacude dos pilas de ese periodo. Copie las lecturas. ¿Se cumple aquí la regla de iguales desplazamientos?</translation>
    </message>
    <message>
        <source>In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes three piers. Copy the readings. What does a designer gain, and pay, by halving the strength?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 3 de esta lección: un sismo sintético sacude tres pilas. Copie las lecturas. ¿Qué gana, y qué paga, quien reduce la resistencia a la mitad?</translation>
    </message>
    <message>
        <source>In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. Copy the readings. What would a designer conclude from Clough's rule alone?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 3 de esta lección: un sismo sintético sacude dos pilas. Copie las lecturas. ¿Qué concluiría quien diseñara solo con la regla de Clough?</translation>
    </message>
    <message>
        <source>In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. Copy the readings. Which bridge could open the next day?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 3 de esta lección: un sismo sintético sacude dos pilas. Copie las lecturas. ¿Qué puente podría abrir al día siguiente?</translation>
    </message>
    <message>
        <source>In the Lab, play step 3 of this lesson to its end: one synthetic earthquake shakes two piers. Copy the readings. Would more hoops have saved the pier that falls?</source>
        <translation>En el Laboratorio, reproduzca hasta el final el paso 3 de esta lección: un sismo sintético sacude dos pilas. Copie las lecturas. ¿Habrían salvado más estribos a la pila que cae?</translation>
    </message>
    <message>
        <source>In the project</source>
        <translation>En el proyecto</translation>
    </message>
    <message>
        <source>Include in the report</source>
        <translation>Incluir en el informe</translation>
    </message>
    <message>
        <source>Incremental</source>
        <translation>Incremental</translation>
    </message>
    <message>
        <source>Incremental curves · %1</source>
        <translation>Curvas incrementales · %1</translation>
    </message>
    <message>
        <source>Index F</source>
        <translation>Índice F</translation>
    </message>
    <message>
        <source>Index of the steel, at most the balanced one</source>
        <translation>Índice de refuerzo, a lo más el balanceado</translation>
    </message>
    <message>
        <source>Inertia factor</source>
        <translation>Factor de inercia</translation>
    </message>
    <message>
        <source>Inertia, lateral</source>
        <translation>Inercia lateral</translation>
    </message>
    <message>
        <source>Inertia, vertical</source>
        <translation>Inercia vertical</translation>
    </message>
    <message>
        <source>Initial modulus of elasticity. Left empty, it follows the rule under Options.</source>
        <translation>Módulo de elasticidad inicial. Si se deja vacío, sigue la regla de Opciones.</translation>
    </message>
    <message>
        <source>Initial stiffness</source>
        <translation>Rigidez inicial</translation>
    </message>
    <message>
        <source>Inner T joints</source>
        <translation>Nudos T interiores</translation>
    </message>
    <message>
        <source>Inner face spalls</source>
        <translation>Se desprende la cara interior</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Dato</translation>
    </message>
    <message>
        <source>Input energy</source>
        <translation>Energía de entrada</translation>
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
        <source>Inspector</source>
        <translation>Inspector</translation>
    </message>
    <message>
        <source>Intensity Sa(T)</source>
        <translation>Intensidad Sa(T)</translation>
    </message>
    <message>
        <source>Interaction</source>
        <translation>Interacción</translation>
    </message>
    <message>
        <source>Interaction %1</source>
        <translation>Interacción %1</translation>
    </message>
    <message>
        <source>Interlocking spirals by the AASHTO Guide Specifications</source>
        <translation>Zunchos entrelazados según las especificaciones guía de AASHTO</translation>
    </message>
    <message>
        <source>Interlocking spirals, in a row along the longer side.</source>
        <translation>Zunchos entrelazados, en fila a lo largo del lado mayor.</translation>
    </message>
    <message>
        <source>Into the cap beam</source>
        <translation>Dentro del cabezal</translation>
    </message>
    <message>
        <source>Into the footing</source>
        <translation>Dentro de la zapata</translation>
    </message>
    <message>
        <source>Irregularity SD</source>
        <translation>Irregularidad SD</translation>
    </message>
    <message>
        <source>Is, level 1</source>
        <translation>Is, nivel 1</translation>
    </message>
    <message>
        <source>Is, level 2</source>
        <translation>Is, nivel 2</translation>
    </message>
    <message>
        <source>It appears on the cover of the report.</source>
        <translation>Aparece en la portada del informe.</translation>
    </message>
    <message>
        <source>It cannot. The long one dissipates more energy, and so may take the strength of a pier that never reaches its cap.</source>
        <translation>No puede. El largo disipa más energía, y así puede agotar la resistencia de una pila que nunca llega a su tope.</translation>
    </message>
    <message>
        <source>It does not go with %1.</source>
        <translation>No se puede usar con %1.</translation>
    </message>
    <message>
        <source>It ends upright. The elastoplastic pier keeps a lean of %1.</source>
        <translation>Termina vertical. La pila elastoplástica conserva un desplomo de %1.</translation>
    </message>
    <message>
        <source>It goes with %1.</source>
        <translation>Se usa con %1.</translation>
    </message>
    <message>
        <source>It has no strength left in this direction.</source>
        <translation>Ya no le queda resistencia en este sentido.</translation>
    </message>
    <message>
        <source>It holds no records.</source>
        <translation>No contiene registros.</translation>
    </message>
    <message>
        <source>It is then pulled as far the other way, and pushed back to the peak. Draw the whole history, and beside it that of an elastoplastic pier.</source>
        <translation>Después se jala otro tanto hacia el lado opuesto y se empuja de nuevo hasta el máximo. Dibuje toda la historia y, junto a ella, la de una pila elastoplástica.</translation>
    </message>
    <message>
        <source>It is zero throughout.</source>
        <translation>Es nulo en todas partes.</translation>
    </message>
    <message>
        <source>It may stay in use.</source>
        <translation>Puede seguir en uso.</translation>
    </message>
    <message>
        <source>It multiplies every acceleration.</source>
        <translation>Multiplica todas las aceleraciones.</translation>
    </message>
    <message>
        <source>It must be below %1, half the record's rate of sampling.</source>
        <translation>Debe ser menor que %1, la mitad de la frecuencia de muestreo del registro.</translation>
    </message>
    <message>
        <source>It passes by fibres, which start uncracked. By its hysteresis rule, which starts cracked, it fails: %1, at a ratio of %2.</source>
        <translation>Cumple por fibras, que parten sin agrietar. Con su regla de histéresis, que parte agrietada, no cumple: %1, con un cociente de %2.</translation>
    </message>
    <message>
        <source>It sets q, the confinement and the shear to design for.</source>
        <translation>Fija q, el confinamiento y el cortante de diseño.</translation>
    </message>
    <message>
        <source>It sets the factors that the code gives the case.</source>
        <translation>Fija los factores que la norma da al caso.</translation>
    </message>
    <message>
        <source>Iterations for the confinement</source>
        <translation>Iteraciones para el confinamiento</translation>
    </message>
    <message>
        <source>Iterations for the steel ratio</source>
        <translation>Iteraciones para la cuantía</translation>
    </message>
    <message>
        <source>Its checks make the verdict. Without one, only the records and the load points count.</source>
        <translation>Sus revisiones forman el dictamen. Sin norma, solo cuentan los registros y los puntos de carga.</translation>
    </message>
    <message>
        <source>Its forces and energies are those of a mass of %1.</source>
        <translation>Sus fuerzas y energías son las de una masa de %1.</translation>
    </message>
    <message>
        <source>Its name and where it is.</source>
        <translation>Su nombre y su ubicación.</translation>
    </message>
    <message>
        <source>Its name in the table, or * for every case.</source>
        <translation>Su nombre en la tabla, o * para todos los casos.</translation>
    </message>
    <message>
        <source>Its other horizontal component is %1.</source>
        <translation>Su otra componente horizontal es %1.</translation>
    </message>
    <message>
        <source>Its place in each row of the file, counted from 1.</source>
        <translation>Su lugar en cada fila del archivo, contado desde 1.</translation>
    </message>
    <message>
        <source>Its place in the project's list of columns, from 1.</source>
        <translation>Su lugar en la lista de columnas del proyecto, desde 1.</translation>
    </message>
    <message>
        <source>Join the piers in a bridge</source>
        <translation>Unir las pilas en un puente</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>Nudos</translation>
    </message>
    <message>
        <source>Joints: hoops %1; %2 vertical and %3 horizontal legs</source>
        <translation>Nudos: estribos %1; %2 ramas verticales y %3 horizontales</translation>
    </message>
    <message>
        <source>Keep what is in the window</source>
        <translation>Conservar lo de la ventana</translation>
    </message>
    <message>
        <source>Keeps only the part between two times.</source>
        <translation>Conserva solo el tramo entre dos instantes.</translation>
    </message>
    <message>
        <source>Keeps these curves, to compare them with those after the next edits.</source>
        <translation>Conserva estas curvas para compararlas con las de los cambios siguientes.</translation>
    </message>
    <message>
        <source>Kept from %1 on.</source>
        <translation>Se conserva a partir de %1.</translation>
    </message>
    <message>
        <source>Kept from %1 to %2.</source>
        <translation>Se conserva de %1 a %2.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Kinds of the cases</source>
        <translation>Tipos de los casos</translation>
    </message>
    <message>
        <source>Kinetic</source>
        <translation>Cinética</translation>
    </message>
    <message>
        <source>Knee joints</source>
        <translation>Nudos de rodilla</translation>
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
        <source>Lap at the base</source>
        <translation>Traslape en la base</translation>
    </message>
    <message>
        <source>Lap outside the hinge zones: 1.3 times 2.4·db·fy/√f′c, in ksi</source>
        <translation>Traslape fuera de las zonas de articulación: 1.3 veces 2.4·db·fy/√f′c, en ksi</translation>
    </message>
    <message>
        <source>Lap outside the hinge zones: 1.5 anchorages</source>
        <translation>Traslape fuera de las zonas de articulación: 1.5 anclajes</translation>
    </message>
    <message>
        <source>Lap slips</source>
        <translation>Desliza el traslape</translation>
    </message>
    <message>
        <source>Lap, not less than the norm's 1.33·Ld (unverified)</source>
        <translation>Traslape, no menor que el 1.33·Ld de la norma (sin verificar)</translation>
    </message>
    <message>
        <source>Largest amplitude</source>
        <translation>Amplitud máxima</translation>
    </message>
    <message>
        <source>Largest of %1 records</source>
        <translation>Máximo de %1 registros</translation>
    </message>
    <message>
        <source>Largest size</source>
        <translation>Magnitud máxima</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Last cycle</source>
        <translation>Último ciclo</translation>
    </message>
    <message>
        <source>Lateral stiffness, with shear strain</source>
        <translation>Rigidez lateral, con deformación por cortante</translation>
    </message>
    <message>
        <source>Lateral strength</source>
        <translation>Resistencia lateral</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Layers of concrete through the depth of each section.</source>
        <translation>Capas de concreto en el peralte de cada sección.</translation>
    </message>
    <message>
        <source>Layout of the models</source>
        <translation>Disposición de los modelos</translation>
    </message>
    <message>
        <source>Lays the project's other piers over this one.</source>
        <translation>Superpone a esta las demás pilas del proyecto.</translation>
    </message>
    <message>
        <source>Lean</source>
        <translation>Desplomo</translation>
    </message>
    <message>
        <source>Lean after the first push</source>
        <translation>Desplomo tras el primer empujón</translation>
    </message>
    <message>
        <source>Lean against peak displacement</source>
        <translation>Desplomo contra desplazamiento máximo</translation>
    </message>
    <message>
        <source>Leans %1</source>
        <translation>Desplomo de %1</translation>
    </message>
    <message>
        <source>Least V/P</source>
        <translation>V/P mínimo</translation>
    </message>
    <message>
        <source>Least clear gap between bars</source>
        <translation>Separación libre mínima entre barras</translation>
    </message>
    <message>
        <source>Least confinement whose capacity covers the demand</source>
        <translation>Menor confinamiento cuya capacidad cubre la demanda</translation>
    </message>
    <message>
        <source>Least diameter of the hoops</source>
        <translation>Diámetro mínimo de los estribos</translation>
    </message>
    <message>
        <source>Least ductility capacity</source>
        <translation>Ductilidad mínima</translation>
    </message>
    <message>
        <source>Least factor</source>
        <translation>Factor mínimo</translation>
    </message>
    <message>
        <source>Least hoop: No. 4, or No. 5 round bundles and bars from No. 10</source>
        <translation>Estribo mínimo: No. 4, o No. 5 con paquetes y barras desde el No. 10</translation>
    </message>
    <message>
        <source>Least hoops of a joint</source>
        <translation>Estribos mínimos de un nudo</translation>
    </message>
    <message>
        <source>Least lateral strength</source>
        <translation>Resistencia lateral mínima</translation>
    </message>
    <message>
        <source>Least mechanical ratio of hoops</source>
        <translation>Cuantía mecánica mínima de estribos</translation>
    </message>
    <message>
        <source>Least number of bars</source>
        <translation>Número mínimo de barras</translation>
    </message>
    <message>
        <source>Least ratio of hoops, by the column's diameter and its load</source>
        <translation>Cuantía mínima de estribos, según el diámetro de la columna y su carga</translation>
    </message>
    <message>
        <source>Least size of the column</source>
        <translation>Dimensión mínima de la columna</translation>
    </message>
    <message>
        <source>Least spacing for shear</source>
        <translation>Separación mínima por cortante</translation>
    </message>
    <message>
        <source>Least steel ratio</source>
        <translation>Cuantía mínima</translation>
    </message>
    <message>
        <source>Least steel ratio of the column</source>
        <translation>Cuantía mínima de la columna</translation>
    </message>
    <message>
        <source>Least steel ratio whose yield displacement covers the demand</source>
        <translation>Menor cuantía cuyo desplazamiento de fluencia cubre la demanda</translation>
    </message>
    <message>
        <source>Least strength of the concrete</source>
        <translation>Resistencia mínima del concreto</translation>
    </message>
    <message>
        <source>Least transverse steel for shear</source>
        <translation>Refuerzo transversal mínimo por cortante</translation>
    </message>
    <message>
        <source>Least width of the seat</source>
        <translation>Ancho mínimo de apoyo</translation>
    </message>
    <message>
        <source>Least width of the seat, with L and H in feet and the rest in inches</source>
        <translation>Ancho mínimo de apoyo, con L y H en pies y lo demás en pulgadas</translation>
    </message>
    <message>
        <source>Leave (Esc)</source>
        <translation>Salir (Esc)</translation>
    </message>
    <message>
        <source>Left after losses R</source>
        <translation>Tras pérdidas R</translation>
    </message>
    <message>
        <source>Left empty, it follows from the hoop ratio.</source>
        <translation>Si se deja vacío, resulta de la cuantía de estribos.</translation>
    </message>
    <message>
        <source>Left empty, it is 14 000√f′c in kgf/cm².</source>
        <translation>Si se deja vacío, es 14 000√f′c en kgf/cm².</translation>
    </message>
    <message>
        <source>Left empty, it is a third more than the columns' size across the bridge.</source>
        <translation>Si se deja vacío, es un tercio mayor que la dimensión transversal de las columnas.</translation>
    </message>
    <message>
        <source>Left empty, it is the code's. The report flags any other value.</source>
        <translation>Si se deja vacío, es el de la norma. El informe señala cualquier otro valor.</translation>
    </message>
    <message>
        <source>Left empty, the anchorage and the joint at the base are not checked.</source>
        <translation>Si se deja vacío, no se revisan el anclaje ni el nudo de la base.</translation>
    </message>
    <message>
        <source>Left empty, the limit is 3 % for a Q of 3 or more, and 1.5 % below.</source>
        <translation>Si se deja vacía, el límite es 3 % para Q de 3 o más, y 1.5 % para menos.</translation>
    </message>
    <message>
        <source>Left empty, the seats are not checked.</source>
        <translation>Si se deja vacío, no se revisan los apoyos.</translation>
    </message>
    <message>
        <source>Left out as blocks that this file does not hold: %1.</source>
        <translation>Omitidos por ser bloques que este archivo no contiene: %1.</translation>
    </message>
    <message>
        <source>Left out as invisible: %1.</source>
        <translation>Omitidos por ser invisibles: %1.</translation>
    </message>
    <message>
        <source>Left out as lying in paper space: %1.</source>
        <translation>Omitidos por estar en el espacio papel: %1.</translation>
    </message>
    <message>
        <source>Left out as lying on frozen or switched-off layers: %1.</source>
        <translation>Omitidos por estar en capas inutilizadas o desactivadas: %1.</translation>
    </message>
    <message>
        <source>Left out as no part of a section, or as a kind that is not read: %1.</source>
        <translation>Omitidos por no formar parte de una sección, o por ser de un tipo que no se lee: %1.</translation>
    </message>
    <message>
        <source>Left out as not parallel to the plan: %1.</source>
        <translation>Omitidos por no ser paralelos a la planta: %1.</translation>
    </message>
    <message>
        <source>Left out because their points do not define them: %1.</source>
        <translation>Omitidos porque sus puntos no los definen: %1.</translation>
    </message>
    <message>
        <source>Legs</source>
        <translation>Ramas</translation>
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
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Length factor K</source>
        <translation>Factor de longitud K</translation>
    </message>
    <message>
        <source>Length of a hinge zone</source>
        <translation>Longitud de una zona de articulación</translation>
    </message>
    <message>
        <source>Length of a lap</source>
        <translation>Longitud de traslape</translation>
    </message>
    <message>
        <source>Length of close hoops at an end without a hinge</source>
        <translation>Longitud de estribos juntos en un extremo sin articulación</translation>
    </message>
    <message>
        <source>Length of the plastic hinge, with fy in MPa</source>
        <translation>Longitud de la articulación plástica, con fy en MPa</translation>
    </message>
    <message>
        <source>Length of the plastic hinge, with fye in ksi</source>
        <translation>Longitud de la articulación plástica, con fye en ksi</translation>
    </message>
    <message>
        <source>Length of the whole record.</source>
        <translation>Duración del registro completo.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Lets the concrete carry tension until it cracks.</source>
        <translation>Permite que el concreto tome tensión hasta agrietarse.</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Level %1</source>
        <translation>Nivel %1</translation>
    </message>
    <message>
        <source>Level seen</source>
        <translation>Nivel observado</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Light damage</source>
        <translation>Daño leve</translation>
    </message>
    <message>
        <source>Limit state</source>
        <translation>Estado límite</translation>
    </message>
    <message>
        <source>Limited ductile</source>
        <translation>De ductilidad limitada</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Limits and factors</source>
        <translation>Límites y factores</translation>
    </message>
    <message>
        <source>Limits of steel, confinement and spacing, anchorage, splices and joints.</source>
        <translation>Los límites de acero, confinamiento y separación, el anclaje, los traslapes y los nudos.</translation>
    </message>
    <message>
        <source>Line %1 is a total, and was left out.</source>
        <translation>La línea %1 es un total y se omitió.</translation>
    </message>
    <message>
        <source>Lists the records of an archive, without unpacking it.</source>
        <translation>Muestra los registros de un archivo comprimido, sin extraerlo.</translation>
    </message>
    <message>
        <source>Live load</source>
        <translation>Carga viva</translation>
    </message>
    <message>
        <source>Load a measured loop</source>
        <translation>Cargar ciclos medidos</translation>
    </message>
    <message>
        <source>Load a measured loop…</source>
        <translation>Cargar ciclos medidos…</translation>
    </message>
    <message>
        <source>Load cases</source>
        <translation>Casos de carga</translation>
    </message>
    <message>
        <source>Load from the spans</source>
        <translation>Carga a partir de los claros</translation>
    </message>
    <message>
        <source>Load over strength of the columns</source>
        <translation>Carga entre resistencia de las columnas</translation>
    </message>
    <message>
        <source>Load per column</source>
        <translation>Carga por columna</translation>
    </message>
    <message>
        <source>Load point %1 governs, at %2 of the nominal strength. No reduction factor is applied.</source>
        <translation>Rige el punto de carga %1, con %2 de la resistencia nominal. No se aplica factor de resistencia.</translation>
    </message>
    <message>
        <source>Load point %1, as a share of the nominal strength</source>
        <translation>Punto de carga %1, como fracción de la resistencia nominal</translation>
    </message>
    <message>
        <source>Load points</source>
        <translation>Puntos de carga</translation>
    </message>
    <message>
        <source>Load points, over the nominal strength by the stress block at the same eccentricity</source>
        <translation>Puntos de carga, entre la resistencia nominal del bloque de esfuerzos con la misma excentricidad</translation>
    </message>
    <message>
        <source>Load the file</source>
        <translation>Cargar el archivo</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Loads to mark on the interaction diagrams, and to check.</source>
        <translation>Cargas que se marcan en los diagramas de interacción y se revisan.</translation>
    </message>
    <message>
        <source>Logarithmic across</source>
        <translation>Eje horizontal logarítmico</translation>
    </message>
    <message>
        <source>Logarithmic upwards</source>
        <translation>Eje vertical logarítmico</translation>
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
        <source>Longer side over shorter side</source>
        <translation>Lado mayor entre lado menor</translation>
    </message>
    <message>
        <source>Longest period</source>
        <translation>Periodo máximo</translation>
    </message>
    <message>
        <source>Look from a safe distance first, and keep out from under a doubtful span. Any sign in the first list closes the bridge. Any in the second restricts it until a detailed inspection.</source>
        <translation>Observe primero desde una distancia segura y no pase bajo un claro dudoso. Cualquier señal de la primera lista cierra el puente. Cualquiera de la segunda lo restringe hasta una inspección detallada.</translation>
    </message>
    <message>
        <source>Looking for remedies</source>
        <translation>Buscando remedios</translation>
    </message>
    <message>
        <source>Looking for remedies…</source>
        <translation>Buscando remedios…</translation>
    </message>
    <message>
        <source>Loop shape β</source>
        <translation>Forma del ciclo β</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Ciclos de histéresis</translation>
    </message>
    <message>
        <source>Loops at the base</source>
        <translation>Ciclos en la base</translation>
    </message>
    <message>
        <source>Loops under %1</source>
        <translation>Ciclos ante %1</translation>
    </message>
    <message>
        <source>Low (16 %)</source>
        <translation>Bajo (16 %)</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Corte inferior</translation>
    </message>
    <message>
        <source>Lowers the plateau for the damping of the soil. 1 neglects it.</source>
        <translation>Reduce la meseta por el amortiguamiento del suelo. Con 1 se desprecia.</translation>
    </message>
    <message>
        <source>Lybas and Sozen's index</source>
        <translation>Índice de Lybas y Sozen</translation>
    </message>
    <message>
        <source>Lybas-Sozen index</source>
        <translation>Índice de Lybas-Sozen</translation>
    </message>
    <message>
        <source>M-C of a beam</source>
        <translation>M-C de una viga</translation>
    </message>
    <message>
        <source>M-C of a column</source>
        <translation>M-C de una columna</translation>
    </message>
    <message>
        <source>Magnification at a short period, with the ductility that it brings</source>
        <translation>Amplificación en periodo corto, con la ductilidad que resulta</translation>
    </message>
    <message>
        <source>Magnified moment %1</source>
        <translation>Momento amplificado %1</translation>
    </message>
    <message>
        <source>Magnifier for the column's own curvature</source>
        <translation>Amplificación por la curvatura de la propia columna</translation>
    </message>
    <message>
        <source>Magnifier of the sway moments</source>
        <translation>Amplificación de los momentos por desplazamiento lateral</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Many cycles may wear it out</source>
        <translation>Muchos ciclos pueden agotarla</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Mass across</source>
        <translation>Masa transversal</translation>
    </message>
    <message>
        <source>Mass of one column of the bent “%1”, across the bridge</source>
        <translation>Masa de una columna del marco «%1», en la dirección transversal del puente</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Match a record to a spectrum</source>
        <translation>Ajustar un registro a un espectro</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Ajustado al espectro</translation>
    </message>
    <message>
        <source>Match…</source>
        <translation>Ajustar…</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materiales</translation>
    </message>
    <message>
        <source>Materials and confinement</source>
        <translation>Materiales y confinamiento</translation>
    </message>
    <message>
        <source>Materials and weights</source>
        <translation>Materiales y pesos</translation>
    </message>
    <message>
        <source>Materials as analysed</source>
        <translation>Materiales del análisis</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Mean confining pressure</source>
        <translation>Presión media de confinamiento</translation>
    </message>
    <message>
        <source>Mean of %1 records</source>
        <translation>Media de %1 registros</translation>
    </message>
    <message>
        <source>Mean period</source>
        <translation>Periodo medio</translation>
    </message>
    <message>
        <source>Mean shear of the bent's columns at overstrength, each under its own load</source>
        <translation>Cortante medio de las columnas del marco con sobrerresistencia, cada una bajo su carga</translation>
    </message>
    <message>
        <source>Mean size</source>
        <translation>Magnitud media</translation>
    </message>
    <message>
        <source>Mean spectrum (%1) over the design spectrum, from %2 to %3</source>
        <translation>Espectro medio (%1) entre el de diseño, de %2 a %3</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Measured crack</source>
        <translation>Grieta medida</translation>
    </message>
    <message>
        <source>Measured lean</source>
        <translation>Desplomo medido</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Mechanical ratio of the hoops</source>
        <translation>Cuantía mecánica de los estribos</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Median Sa(T)</source>
        <translation>Mediana de Sa(T)</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>Elemento</translation>
    </message>
    <message>
        <source>Member %1</source>
        <translation>Elemento %1</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Elementos</translation>
    </message>
    <message>
        <source>Members at level IV or V: %1. They may not carry their weight, and one such pier can bring a span down whatever R is.</source>
        <translation>Elementos con nivel IV o V: %1. Podrían no soportar su peso, y una sola pila así puede tirar un claro, sea cual sea R.</translation>
    </message>
    <message>
        <source>Mends</source>
        <translation>Corrige</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Method and bars</source>
        <translation>Método y barras</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métrico</translation>
    </message>
    <message>
        <source>Metric (tf, cm, kgf/cm²)</source>
        <translation>Métrico (tf, cm, kgf/cm²)</translation>
    </message>
    <message>
        <source>Mexican</source>
        <translation>Mexicano</translation>
    </message>
    <message>
        <source>Mexican grade 42</source>
        <translation>Grado 42 mexicano</translation>
    </message>
    <message>
        <source>Mirror left and right</source>
        <translation>Reflejar entre izquierda y derecha</translation>
    </message>
    <message>
        <source>Mirror top and bottom</source>
        <translation>Reflejar entre arriba y abajo</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>Desajuste</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Moderate damage</source>
        <translation>Daño moderado</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modos</translation>
    </message>
    <message>
        <source>Modes %1</source>
        <translation>Modos %1</translation>
    </message>
    <message>
        <source>Modes with the most mass %1. All the modes together reach %2</source>
        <translation>Modos con más masa %1. Todos los modos juntos alcanzan %2</translation>
    </message>
    <message>
        <source>Modified Blakeley</source>
        <translation>Blakeley modificado</translation>
    </message>
    <message>
        <source>Modified Clough</source>
        <translation>Clough modificado</translation>
    </message>
    <message>
        <source>Modulus E</source>
        <translation>Módulo E</translation>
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
        <source>Moment %1, with its imperfection</source>
        <translation>Momento %1, con su imperfección</translation>
    </message>
    <message>
        <source>Moment Mx</source>
        <translation>Momento Mx</translation>
    </message>
    <message>
        <source>Moment My</source>
        <translation>Momento My</translation>
    </message>
    <message>
        <source>Moment allowed for P-delta</source>
        <translation>Momento permitido por P-delta</translation>
    </message>
    <message>
        <source>Moment at overstrength</source>
        <translation>Momento con sobrerresistencia</translation>
    </message>
    <message>
        <source>Moment at the hinge</source>
        <translation>Momento en la articulación</translation>
    </message>
    <message>
        <source>Moment frame</source>
        <translation>Marco resistente a momento</translation>
    </message>
    <message>
        <source>Moment from 30 % of the earthquake in the other direction</source>
        <translation>Momento del 30 % del sismo en la otra dirección</translation>
    </message>
    <message>
        <source>Moment of a hinge at overstrength</source>
        <translation>Momento de una articulación con sobrerresistencia</translation>
    </message>
    <message>
        <source>Moment of the axial load through the sway</source>
        <translation>Momento de la carga axial por el desplazamiento</translation>
    </message>
    <message>
        <source>Moment of the least eccentricity</source>
        <translation>Momento de la excentricidad mínima</translation>
    </message>
    <message>
        <source>Moment that a hinged column brings to the axis of the cap beam</source>
        <translation>Momento que una columna articulada transmite al eje del cabezal</translation>
    </message>
    <message>
        <source>Moment-curvature</source>
        <translation>Momento-curvatura</translation>
    </message>
    <message>
        <source>Moment-curvature by axial load</source>
        <translation>Momento-curvatura según la carga axial</translation>
    </message>
    <message>
        <source>Moments are drawn on the side in tension</source>
        <translation>Los momentos se dibujan del lado en tensión</translation>
    </message>
    <message>
        <source>More bars</source>
        <translation>Más barras</translation>
    </message>
    <message>
        <source>More bars make a taller flag. What is the greatest β with which the pier still ends upright? Compare its damping with that of the elastoplastic pier.</source>
        <translation>Con más barras, la bandera es más alta. ¿Cuál es la mayor β con que la pila aún termina vertical? Compare su amortiguamiento con el de la pila elastoplástica.</translation>
    </message>
    <message>
        <source>More bars: %1</source>
        <translation>Más barras: %1</translation>
    </message>
    <message>
        <source>More hoops would fail it</source>
        <translation>Con más estribos no cumpliría</translation>
    </message>
    <message>
        <source>More legs: %1</source>
        <translation>Más ramas: %1</translation>
    </message>
    <message>
        <source>More steel in the cap beam: %1 and %2 bars, and stirrups at %3</source>
        <translation>Más acero en el cabezal: %1 y %2 barras, y estribos a %3</translation>
    </message>
    <message>
        <source>More steel in the joints: %1 and %2 legs, and hoops at %3</source>
        <translation>Más acero en los nudos: %1 y %2 ramas, y estribos a %3</translation>
    </message>
    <message>
        <source>More tendons</source>
        <translation>Más tendones</translation>
    </message>
    <message>
        <source>Most P·Δ/Mp</source>
        <translation>P·Δ/Mp máximo</translation>
    </message>
    <message>
        <source>Most axial ratio</source>
        <translation>Relación axial máxima</translation>
    </message>
    <message>
        <source>Most ductility demand</source>
        <translation>Demanda máxima de ductilidad</translation>
    </message>
    <message>
        <source>Most shear that the section may take</source>
        <translation>Cortante máximo que admite la sección</translation>
    </message>
    <message>
        <source>Motions</source>
        <translation>Sismos</translation>
    </message>
    <message>
        <source>Move by</source>
        <translation>Desplazar</translation>
    </message>
    <message>
        <source>Move the slider of the unloading exponent, and the whole history is drawn again. The larger it is, the thinner the loop and the smaller the equivalent damping.</source>
        <translation>Mueva el deslizador del exponente de descarga y toda la historia se vuelve a dibujar. Cuanto mayor es, más delgado es el ciclo y menor el amortiguamiento equivalente.</translation>
    </message>
    <message>
        <source>Moved by</source>
        <translation>Excitación</translation>
    </message>
    <message>
        <source>Movement of the deck over the seat</source>
        <translation>Movimiento del tablero sobre el apoyo</translation>
    </message>
    <message>
        <source>Moves the cursor through time, on every plot at once.</source>
        <translation>Mueve el cursor en el tiempo, en todas las gráficas a la vez.</translation>
    </message>
    <message>
        <source>Multiplies each record, on top of its own scale.</source>
        <translation>Multiplica cada registro, además de su propia escala.</translation>
    </message>
    <message>
        <source>Multiplies every acceleration. A negative factor reverses the direction.</source>
        <translation>Multiplica todas las aceleraciones. Un factor negativo invierte el sentido.</translation>
    </message>
    <message>
        <source>Multiplies every ordinate, as an importance factor does.</source>
        <translation>Multiplica todas las ordenadas, como un factor de importancia.</translation>
    </message>
    <message>
        <source>Multiplies the plastic moment, to give the shear that must be carried.</source>
        <translation>Multiplica el momento plástico, para dar el cortante que debe resistirse.</translation>
    </message>
    <message>
        <source>Multiplies the record for this model only, on top of the record's own scale.</source>
        <translation>Multiplica el registro solo para este modelo, además de la escala propia del registro.</translation>
    </message>
    <message>
        <source>Multiplies the record, on top of its own scale.</source>
        <translation>Multiplica el registro, además de su escala propia.</translation>
    </message>
    <message>
        <source>Multiplies the shear strength. 0.85 is common in design.</source>
        <translation>Multiplica la resistencia a cortante. En diseño es común 0.85.</translation>
    </message>
    <message>
        <source>Multiplies the strength that the spectrum asks for.</source>
        <translation>Multiplica la resistencia que pide el espectro.</translation>
    </message>
    <message>
        <source>Multiplies the strength, for the moment on top of an inverted pendulum.</source>
        <translation>Multiplica la resistencia, por el momento en la cabeza de un péndulo invertido.</translation>
    </message>
    <message>
        <source>Mx-My interaction at %1</source>
        <translation>Interacción Mx-My con %1</translation>
    </message>
    <message>
        <source>My column and records</source>
        <translation>Mi columna y registros</translation>
    </message>
    <message>
        <source>NTC 2001, after García (2002)</source>
        <translation>NTC 2001, según García (2002)</translation>
    </message>
    <message>
        <source>NTC 2004, I to IIId</source>
        <translation>NTC 2004, I a IIId</translation>
    </message>
    <message>
        <source>NTC 2004, IIIa to IIId</source>
        <translation>NTC 2004, IIIa a IIId</translation>
    </message>
    <message>
        <source>NTC 2004, by site period</source>
        <translation>NTC 2004, por sitio</translation>
    </message>
    <message>
        <source>NTC 2004, by zone</source>
        <translation>NTC 2004, por zona</translation>
    </message>
    <message>
        <source>NTC 2004, site period %1</source>
        <translation>NTC 2004, periodo del sitio de %1</translation>
    </message>
    <message>
        <source>NTC 2004, zone %1</source>
        <translation>NTC 2004, zona %1</translation>
    </message>
    <message>
        <source>NTC, by parameters</source>
        <translation>NTC, por parámetros</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name two different channels, as in 1,2.</source>
        <translation>Indique dos canales distintos, como en 1,2.</translation>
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
        <source>Neutral axis</source>
        <translation>Eje neutro</translation>
    </message>
    <message>
        <source>New pier</source>
        <translation>Pila nueva</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No allowed column can be built and carry its load. Allow larger sizes, other bars, or closer hoops.</source>
        <translation>Ninguna columna permitida puede armarse y soportar su carga. Permita tamaños mayores, otras barras o estribos más juntos.</translation>
    </message>
    <message>
        <source>No code</source>
        <translation>Sin norma</translation>
    </message>
    <message>
        <source>No column</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>No confinement up to 4 % lets the column survive: there the demand is %1 and the capacity %2. A larger section would lower both the demand and the axial load ratio.</source>
        <translation>Ningún confinamiento de hasta 4 % permite que la columna sobreviva: con él la demanda es %1 y la capacidad %2. Una sección mayor reduciría la demanda y la relación de carga axial.</translation>
    </message>
    <message>
        <source>No curve under %1: %2</source>
        <translation>No hay curva con %1: %2</translation>
    </message>
    <message>
        <source>No damage</source>
        <translation>Sin daño</translation>
    </message>
    <message>
        <source>No deck is given, so the cap beam carries one %1 wide on %2 girders.</source>
        <translation>No se da el tablero, así que el cabezal carga uno de %1 de ancho sobre %2 trabes.</translation>
    </message>
    <message>
        <source>No depth within 4 m of this one serves either: check the service earthquake and the mass.</source>
        <translation>Tampoco sirve ningún peralte a menos de 4 m de este: revise el sismo de servicio y la masa.</translation>
    </message>
    <message>
        <source>No design code</source>
        <translation>Sin norma de diseño</translation>
    </message>
    <message>
        <source>No design code is chosen, so shear, ductility, P-delta and detailing are not checked.</source>
        <translation>No se eligió una norma de diseño, así que no se revisan el cortante, la ductilidad, P-delta ni el detallado.</translation>
    </message>
    <message>
        <source>No foretold damage</source>
        <translation>Sin daño anunciado</translation>
    </message>
    <message>
        <source>No formula gives the confinement of this core, so it is taken as unconfined. Set its pressure under “Own confinement” to count the hoops.</source>
        <translation>Ninguna fórmula da el confinamiento de este núcleo, así que se toma sin confinar. Dé su presión en «Confinamiento propio» para contar los estribos.</translation>
    </message>
    <message>
        <source>No formula was used outside its range.</source>
        <translation>Ninguna fórmula se usó fuera de su intervalo.</translation>
    </message>
    <message>
        <source>No hoop holds the inner face, which spalls into the void at %1. The check takes that as the capacity.</source>
        <translation>Ningún estribo retiene la cara interior, que se desprende hacia el hueco en %1. La revisión toma ese valor como capacidad.</translation>
    </message>
    <message>
        <source>No hoops, bars or concrete, in sections from 0.6 to 3 times this one, bring it below %1. Change the pier's height, its ends, its load or the number of its columns.</source>
        <translation>Ningún estribo, barra o concreto, en secciones de 0.6 a 3 veces esta, la baja de %1. Cambie la altura de la pila, sus extremos, su carga o el número de columnas.</translation>
    </message>
    <message>
        <source>No inspection table was found. Its captions are member, type, damage_level or crack_width, and count, parted by commas, semicolons or tabs.</source>
        <translation>No se encontró una tabla de inspección. Sus encabezados son elemento, tipo, nivel de daño o ancho de grieta, y cantidad, separados por coma, punto y coma o tabulador.</translation>
    </message>
    <message>
        <source>No lap at the base</source>
        <translation>Sin traslape en la base</translation>
    </message>
    <message>
        <source>No lap fits outside the hinge zones: use whole bars, or full-strength couplers.</source>
        <translation>No cabe un traslape fuera de las zonas de articulación: use barras enteras o conectores de resistencia plena.</translation>
    </message>
    <message>
        <source>No lap of %1 fits between the zones of close hoops: the columns' bars must run unbroken from the footing.</source>
        <translation>No cabe un traslape de %1 entre las zonas de estribos juntos: las barras de las columnas deben ser continuas desde la zapata.</translation>
    </message>
    <message>
        <source>No laps in the hinge</source>
        <translation>Sin traslapes en la articulación</translation>
    </message>
    <message>
        <source>No other member could take their weight, so their failure is that of the structure.</source>
        <translation>Ningún otro elemento podría tomar su peso, así que su falla es la de la estructura.</translation>
    </message>
    <message>
        <source>No pair is scaled beyond these limits.</source>
        <translation>Ningún par se escala más allá de estos límites.</translation>
    </message>
    <message>
        <source>No record counts in the verdict.</source>
        <translation>Ningún registro cuenta en el dictamen.</translation>
    </message>
    <message>
        <source>No row of captions names the axial load and a moment or a shear. Use P, Mx, My, Vx and Vy, or a frame program's own.</source>
        <translation>Ninguna fila de encabezados nombra la carga axial y un momento o un cortante. Use P, Mx, My, Vx y Vy, o los de un programa de análisis.</translation>
    </message>
    <message>
        <source>No scale of %1 collapses the column.</source>
        <translation>Ninguna escala de %1 colapsa la columna.</translation>
    </message>
    <message>
        <source>No section holds all these words.</source>
        <translation>Ningún apartado tiene todas estas palabras.</translation>
    </message>
    <message>
        <source>No spans are given, so the cap beam carries the pier's load evenly.</source>
        <translation>No se dieron los claros, así que el cabezal recibe la carga de la pila uniformemente.</translation>
    </message>
    <message>
        <source>No steel ratio from 0.48 to 4 % keeps the column from yielding in service. The nearest is %1, with a demand of %2 against a yield displacement of %3. %4</source>
        <translation>Ninguna cuantía de 0.48 a 4 % evita que la columna fluya en servicio. La más cercana es %1, con una demanda de %2 frente a un desplazamiento de fluencia de %3. %4</translation>
    </message>
    <message>
        <source>No strength gives a ductility of %1 at a period of %2.</source>
        <translation>Ninguna resistencia da una ductilidad de %1 con un periodo de %2.</translation>
    </message>
    <message>
        <source>No strength left</source>
        <translation>Sin resistencia</translation>
    </message>
    <message>
        <source>No turn of the neutral axis brings the moment along the bending angle. The nearest misses it by %1.</source>
        <translation>Ningún giro del eje neutro lleva el momento al ángulo de flexión. El más cercano se desvía %1.</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Sin dictamen</translation>
    </message>
    <message>
        <source>No verdict yet: choose a design code, or add a record that counts.</source>
        <translation>Aún no hay dictamen: elija una norma de diseño o añada un registro que cuente.</translation>
    </message>
    <message>
        <source>No verdict. %1</source>
        <translation>Sin dictamen. %1</translation>
    </message>
    <message>
        <source>No warnings for this pier</source>
        <translation>Sin advertencias para esta pila</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>N.º %1</translation>
    </message>
    <message>
        <source>No. Hoops give ductility, and this rule has all the ductility that it needs. The pier falls where W·Δ uses up the moment of its hinge, so it needs more strength or less weight.</source>
        <translation>No. Los estribos dan ductilidad, y a esta regla no le falta. La pila cae cuando W·Δ agota el momento de su articulación, así que necesita más resistencia o menos peso.</translation>
    </message>
    <message>
        <source>No. Yielding lengthens the period toward that of the soil, so the pier that yields moves several times as far as the elastic one.</source>
        <translation>No. La fluencia alarga el periodo hacia el del suelo, y la pila que fluye se desplaza varias veces más que la elástica.</translation>
    </message>
    <message>
        <source>Node %1 is joined to no member.</source>
        <translation>El nudo %1 no está unido a ningún elemento.</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Nominal moment, from that about the turned axis</source>
        <translation>Momento nominal, a partir del momento respecto al eje girado</translation>
    </message>
    <message>
        <source>Nominal point</source>
        <translation>Punto nominal</translation>
    </message>
    <message>
        <source>Nominal strength of the concrete, f*c</source>
        <translation>Resistencia nominal del concreto, f*c</translation>
    </message>
    <message>
        <source>Nominal strengths</source>
        <translation>Resistencias nominales</translation>
    </message>
    <message>
        <source>Nominal takes f′c as typed. Expected takes 1.3 times that.</source>
        <translation>La nominal es f′c tal como se escribió. La esperada es 1.3 veces ese valor.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>None of the %1 candidates passes. The check that blocks is “%2”. The nearest is %3</source>
        <translation>Ninguna de las %1 candidatas cumple. La revisión que lo impide es «%2». La más cercana es %3</translation>
    </message>
    <message>
        <source>None of the allowed bars and hoops can be placed in this section at that steel ratio. Allow other sizes, or enlarge the section.</source>
        <translation>Ninguna de las barras y estribos permitidos cabe en esta sección con esa cuantía. Permita otros diámetros o aumente la sección.</translation>
    </message>
    <message>
        <source>None of the sizer's sections can be built and carry the load of %1.</source>
        <translation>Ninguna sección del dimensionador puede construirse y soportar la carga de %1.</translation>
    </message>
    <message>
        <source>Normalised energy</source>
        <translation>Energía normalizada</translation>
    </message>
    <message>
        <source>Normalised hysteretic energy</source>
        <translation>Energía histerética normalizada</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>No se revisó</translation>
    </message>
    <message>
        <source>Not checked: %1</source>
        <translation>No se revisó: %1</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Not verified: it is the field's common form.</source>
        <translation>Sin verificar: es la forma habitual en la práctica.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Nothing passes there. The nearest is %1</source>
        <translation>Ahí ninguna cumple. La más cercana es %1</translation>
    </message>
    <message>
        <source>Nowhere below</source>
        <translation>Nunca por debajo</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Number of columns</source>
        <translation>Número de columnas</translation>
    </message>
    <message>
        <source>Number of pairs</source>
        <translation>Número de pares</translation>
    </message>
    <message>
        <source>Oblong</source>
        <translation>Oblonga</translation>
    </message>
    <message>
        <source>Octagon</source>
        <translation>Octágono</translation>
    </message>
    <message>
        <source>Of a ductile column. It counts up to 5.</source>
        <translation>De una columna dúctil. Cuenta hasta 5.</translation>
    </message>
    <message>
        <source>Of a suite, take</source>
        <translation>Del conjunto, tomar</translation>
    </message>
    <message>
        <source>Of a workbook with several, by its name or its number.</source>
        <translation>De un libro con varias, por su nombre o su número.</translation>
    </message>
    <message>
        <source>Of all that moves with the deck, per length of bridge.</source>
        <translation>De todo lo que se mueve con el tablero, por longitud de puente.</translation>
    </message>
    <message>
        <source>Of each of the two passes. A higher order cuts more sharply.</source>
        <translation>De cada una de las dos pasadas. Un orden mayor corta más bruscamente.</translation>
    </message>
    <message>
        <source>Of elastic oscillators, or of yielding ones that share a ductility or a strength.</source>
        <translation>De osciladores elásticos, o de inelásticos con igual ductilidad o igual resistencia.</translation>
    </message>
    <message>
        <source>Of every model. It scales forces and energies, and nothing else.</source>
        <translation>De todos los modelos. Solo cambia la escala de las fuerzas y las energías.</translation>
    </message>
    <message>
        <source>Of hoops and stirrups. Left empty, it is that of the bars.</source>
        <translation>De zunchos y estribos. Si se deja vacío, es el de las barras.</translation>
    </message>
    <message>
        <source>Of one column. Left empty, it is the cracked one under its dead load.</source>
        <translation>De una columna. Si se deja vacía, es la agrietada bajo su carga muerta.</translation>
    </message>
    <message>
        <source>Of one cycle of a wave, or of the whole of a pulse.</source>
        <translation>De un ciclo de la onda, o de todo el pulso.</translation>
    </message>
    <message>
        <source>Of one member: the lesser of those in bending and in shear.</source>
        <translation>De un elemento: la menor entre la de flexión y la de cortante.</translation>
    </message>
    <message>
        <source>Of one shaft. Left empty, it is half the gross one, in the column's concrete.</source>
        <translation>De un pilote. Si se deja vacía, es la mitad de la bruta, con el concreto de la columna.</translation>
    </message>
    <message>
        <source>Of the %1 columns of numbers, %2 is taken for the displacement and %3 for the force.</source>
        <translation>De las %1 columnas de números, se toma %2 como desplazamiento y %3 como fuerza.</translation>
    </message>
    <message>
        <source>Of the back wall that the deck pushes into the soil.</source>
        <translation>Del muro de respaldo que el tablero empuja contra el suelo.</translation>
    </message>
    <message>
        <source>Of the deck's cross-section.</source>
        <translation>De la sección transversal del tablero.</translation>
    </message>
    <message>
        <source>Of the deck, above the tops of the columns.</source>
        <translation>Del tablero, sobre la cabeza de las columnas.</translation>
    </message>
    <message>
        <source>Of the film that will be made from the pictures.</source>
        <translation>Del video que se hará con las imágenes.</translation>
    </message>
    <message>
        <source>Of the hoops between the hinge zones. Left empty, it is that of the hinge.</source>
        <translation>De los estribos entre las zonas de articulación. Si se deja vacía, es la de la articulación.</translation>
    </message>
    <message>
        <source>Of the oscillators, as a share of the critical damping.</source>
        <translation>De los osciladores, como fracción del amortiguamiento crítico.</translation>
    </message>
    <message>
        <source>Of the shaft under each column.</source>
        <translation>Del pilote bajo cada columna.</translation>
    </message>
    <message>
        <source>Of the soil within about a width below the footing.</source>
        <translation>Del suelo hasta cerca de un ancho bajo la zapata.</translation>
    </message>
    <message>
        <source>Of the soil.</source>
        <translation>Del suelo.</translation>
    </message>
    <message>
        <source>Of the structure before the earthquake. If empty, it is the column's.</source>
        <translation>De la estructura antes del sismo. Si se deja vacío, es el de la columna.</translation>
    </message>
    <message>
        <source>On the inner face too</source>
        <translation>También en la cara interior</translation>
    </message>
    <message>
        <source>Once they are added, only these records count in the verdict.</source>
        <translation>Una vez añadidos, solo estos registros cuentan en el dictamen.</translation>
    </message>
    <message>
        <source>One column, from its section to its verdict under a code and two synthetic motions.</source>
        <translation>Una columna, de su sección a su dictamen bajo una norma y dos movimientos sintéticos.</translation>
    </message>
    <message>
        <source>One column, seen from the side of the bridge</source>
        <translation>Una columna, vista desde el costado del puente</translation>
    </message>
    <message>
        <source>One cycle is a pulse of velocity, as near a fault. Many show resonance.</source>
        <translation>Un ciclo es un pulso de velocidad, como cerca de una falla. Con muchos se ve la resonancia.</translation>
    </message>
    <message>
        <source>One earthquake, three strengths. The peak displacements are of the same order, but the weaker the pier, the more ductility it needs. Design trades strength for ductility.</source>
        <translation>Un sismo, tres resistencias. Los desplazamientos máximos son del mismo orden, pero cuanto más débil es la pila, más ductilidad necesita. El diseño cambia resistencia por ductilidad.</translation>
    </message>
    <message>
        <source>One of %1 equal columns.</source>
        <translation>Una de %1 columnas iguales.</translation>
    </message>
    <message>
        <source>One of Mattock's steels, by its form, its grade in ksi and fpy/fpu.</source>
        <translation>Uno de los aceros de Mattock, por su forma, su grado en ksi y fpy/fpu.</translation>
    </message>
    <message>
        <source>One of the earthquakes that count in the verdict.</source>
        <translation>Uno de los sismos que cuentan en el dictamen.</translation>
    </message>
    <message>
        <source>One ordinate a period, for the site's class. Paste them as a list.</source>
        <translation>Una ordenada por periodo, para la clase del sitio. Péguelas como lista.</translation>
    </message>
    <message>
        <source>One pier under a design code, ready to edit.</source>
        <translation>Una pila bajo una norma, lista para editar.</translation>
    </message>
    <message>
        <source>One record, or the suite of all those that count in the verdict.</source>
        <translation>Un registro, o el conjunto de todos los que cuentan en el dictamen.</translation>
    </message>
    <message>
        <source>One series, read across</source>
        <translation>Una serie, leída por filas</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Un paso atrás</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>Un paso adelante</translation>
    </message>
    <message>
        <source>One, two and three columns under the same deck, designed by forces and compared.</source>
        <translation>Una, dos y tres columnas bajo el mismo tablero, diseñadas por fuerzas y comparadas.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 columns are shown.</source>
        <translation>Solo se muestran %1 de las %2 columnas.</translation>
    </message>
    <message>
        <source>Only --model fibre lets the axial load vary.</source>
        <translation>Solo --model fibre permite variar la carga axial.</translation>
    </message>
    <message>
        <source>Only a polygon can have a hole drawn in it.</source>
        <translation>Solo en un polígono se puede dibujar un hueco.</translation>
    </message>
    <message>
        <source>Only an .xlsx workbook has sheets.</source>
        <translation>Solo un libro .xlsx tiene hojas.</translation>
    </message>
    <message>
        <source>Only the first %1 records are plotted.</source>
        <translation>Solo se grafican los primeros %1 registros.</translation>
    </message>
    <message>
        <source>Only the rows that hold this text are listed.</source>
        <translation>Solo se muestran las filas que contienen este texto.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open a ZIP…</source>
        <translation>Abrir un ZIP…</translation>
    </message>
    <message>
        <source>Open a lesson…</source>
        <translation>Abrir una lección…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>Open an analysis of the study</source>
        <translation>Abrir un análisis del estudio</translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
        <source>Open cracks must close before they bear, so a worn column reloads softly at first, and its loops are pinched. Past its cap the envelope falls. Move the sliders of pinching and capping.</source>
        <translation>Las grietas abiertas deben cerrarse antes de resistir, así que una columna dañada recarga con poca rigidez al principio y sus ciclos se estrechan. Tras su tope, la envolvente cae. Mueva los deslizadores de estrechamiento y de tope.</translation>
    </message>
    <message>
        <source>OpenSees has no rule like “%1”. Export another model, or the fibre column.</source>
        <translation>OpenSees no tiene una regla como «%1». Exporte otro modelo, o la columna de fibras.</translation>
    </message>
    <message>
        <source>OpenSees's material lacks the inner loops of Takeda's rule, and always reloads toward the peak.</source>
        <translation>El material de OpenSees carece de los ciclos interiores de la regla de Takeda, y siempre recarga hacia el pico.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abriendo</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Orange: hinge zones. Blue: laps of %1, from %2 to %3</source>
        <translation>Naranja: zonas de articulación. Azul: traslapes de %1, entre %2 y %3</translation>
    </message>
    <message>
        <source>Orange: hinge zones. No laps in the columns</source>
        <translation>Naranja: zonas de articulación. Sin traslapes en las columnas</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Órbita</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Ordinary standard</source>
        <translation>Estándar ordinario</translation>
    </message>
    <message>
        <source>Ordinate at that damping</source>
        <translation>Ordenada con ese amortiguamiento</translation>
    </message>
    <message>
        <source>Ordinate of the ground</source>
        <translation>Ordenada del terreno</translation>
    </message>
    <message>
        <source>Ordinate of the plateau</source>
        <translation>Ordenada de la meseta</translation>
    </message>
    <message>
        <source>Ordinate with the spectrum's factor</source>
        <translation>Ordenada con el factor del espectro</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Other bars: %1; %2</source>
        <translation>Otras barras: %1; %2</translation>
    </message>
    <message>
        <source>Other component</source>
        <translation>Otra componente</translation>
    </message>
    <message>
        <source>Other direction</source>
        <translation>Otra dirección</translation>
    </message>
    <message>
        <source>Other histories</source>
        <translation>Otras historias</translation>
    </message>
    <message>
        <source>Other loads</source>
        <translation>Otras cargas</translation>
    </message>
    <message>
        <source>Other rules and oscillators under the same record.</source>
        <translation>Otras reglas y osciladores ante el mismo registro.</translation>
    </message>
    <message>
        <source>Other sites and codes</source>
        <translation>Otros sitios y normas</translation>
    </message>
    <message>
        <source>Other spectra</source>
        <translation>Otros espectros</translation>
    </message>
    <message>
        <source>Other spectra are set in a project, and run with --project.</source>
        <translation>Los otros espectros se definen en un proyecto y se corren con --project.</translation>
    </message>
    <message>
        <source>Outer T joints</source>
        <translation>Nudos T exteriores</translation>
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
        <source>Outside the hinge zones</source>
        <translation>Fuera de las zonas de articulación</translation>
    </message>
    <message>
        <source>Outside the hinges the column has less than half their hoops, though half of what they need. Confirm that the code asks no more, or close the hoops there to %1.</source>
        <translation>Fuera de las articulaciones, la columna tiene menos de la mitad de sus estribos, aunque sí la mitad de los que necesitan. Confirme que la norma no pide más, o cierre ahí los estribos a %1.</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Superpuestos</translation>
    </message>
    <message>
        <source>Overstrength</source>
        <translation>Sobrerresistencia</translation>
    </message>
    <message>
        <source>Own confinement</source>
        <translation>Confinamiento propio</translation>
    </message>
    <message>
        <source>Own values</source>
        <translation>Valores propios</translation>
    </message>
    <message>
        <source>P-M interaction</source>
        <translation>Interacción P-M</translation>
    </message>
    <message>
        <source>P-delta</source>
        <translation>P-delta</translation>
    </message>
    <message>
        <source>P-delta collapse</source>
        <translation>Colapso por P-delta</translation>
    </message>
    <message>
        <source>P-delta may topple it</source>
        <translation>P-delta puede volcarla</translation>
    </message>
    <message>
        <source>P-delta takes %1 of the column's stiffness: it can hardly stand, and cannot be shaken.</source>
        <translation>El efecto P-delta quita %1 de la rigidez de la columna: apenas se sostiene y no puede someterse a un sismo.</translation>
    </message>
    <message>
        <source>P-delta uses up all the lateral strength at %1. That is the column's capacity.</source>
        <translation>El efecto P-delta agota la resistencia lateral en %1. Esa es la capacidad de la columna.</translation>
    </message>
    <message>
        <source>P-delta θ</source>
        <translation>P-delta θ</translation>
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
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Pair %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>Pair two components</source>
        <translation>Emparejar dos componentes</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Pares</translation>
    </message>
    <message>
        <source>Pairs and suite</source>
        <translation>Pares y conjunto</translation>
    </message>
    <message>
        <source>Pairs of horizontal components</source>
        <translation>Pares de componentes horizontales</translation>
    </message>
    <message>
        <source>Pairs of horizontal components: %1.</source>
        <translation>Pares de componentes horizontales: %1.</translation>
    </message>
    <message>
        <source>Pair…</source>
        <translation>Par…</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Parabola</source>
        <translation>Parábola</translation>
    </message>
    <message>
        <source>Parametric study</source>
        <translation>Estudio paramétrico</translation>
    </message>
    <message>
        <source>Parametric study. %1</source>
        <translation>Estudio paramétrico. %1</translation>
    </message>
    <message>
        <source>Parapets, signs or pipes may fall</source>
        <translation>Pueden caer parapetos, señales o tuberías</translation>
    </message>
    <message>
        <source>Park and Ang's index</source>
        <translation>Índice de Park y Ang</translation>
    </message>
    <message>
        <source>Park-Ang index</source>
        <translation>Índice de Park y Ang</translation>
    </message>
    <message>
        <source>Park-Ang β</source>
        <translation>β de Park-Ang</translation>
    </message>
    <message>
        <source>Part of it has fallen</source>
        <translation>Una parte se derrumbó</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Passes with reservations</source>
        <translation>Cumple con reservas</translation>
    </message>
    <message>
        <source>Past its strength: the farther it goes, the less it holds.</source>
        <translation>Rebasó su resistencia: cuanto más se desplaza, menos resiste.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Paste or import the forces on the column from a frame program: one row a load case, with the captions Case, P, Mx, My, Vx and Vy and their units, or the program's own. Their worst combination joins the verdict.</source>
        <translation>Pegue o importe las fuerzas en la columna desde un programa de análisis: una fila por caso de carga, con los encabezados Caso, P, Mx, My, Vx y Vy y sus unidades, o los del programa. Su peor combinación se suma al dictamen.</translation>
    </message>
    <message>
        <source>Pasted cells</source>
        <translation>Celdas pegadas</translation>
    </message>
    <message>
        <source>Paste…</source>
        <translation>Pegar…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Peak acceleration</source>
        <translation>Aceleración máxima</translation>
    </message>
    <message>
        <source>Peak acceleration of the ground</source>
        <translation>Aceleración máxima del suelo</translation>
    </message>
    <message>
        <source>Peak displacement</source>
        <translation>Desplazamiento máximo</translation>
    </message>
    <message>
        <source>Peak displacements</source>
        <translation>Desplazamientos máximos</translation>
    </message>
    <message>
        <source>Peak force</source>
        <translation>Fuerza máxima</translation>
    </message>
    <message>
        <source>Peak ground acceleration, with the site's factor.</source>
        <translation>Aceleración máxima del terreno, con el factor del sitio.</translation>
    </message>
    <message>
        <source>Peak of the time history</source>
        <translation>Máximo del análisis paso a paso</translation>
    </message>
    <message>
        <source>Peak total acceleration</source>
        <translation>Aceleración total máxima</translation>
    </message>
    <message>
        <source>Peak under %1 × %2</source>
        <translation>Máximo ante %1 × %2</translation>
    </message>
    <message>
        <source>Peak velocity</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Peaks and intensities</source>
        <translation>Máximos e intensidades</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periodo</translation>
    </message>
    <message>
        <source>Period %1</source>
        <translation>Periodo %1</translation>
    </message>
    <message>
        <source>Period below which displacements are magnified</source>
        <translation>Periodo bajo el cual se amplifican los desplazamientos</translation>
    </message>
    <message>
        <source>Period by section analysis</source>
        <translation>Periodo según el análisis de la sección</translation>
    </message>
    <message>
        <source>Period of the cracked column</source>
        <translation>Periodo de la columna agrietada</translation>
    </message>
    <message>
        <source>Period of the ground</source>
        <translation>Periodo del terreno</translation>
    </message>
    <message>
        <source>Period of the mode with the most mass %1: %2 of it</source>
        <translation>Periodo del modo con más masa %1: %2 de ella</translation>
    </message>
    <message>
        <source>Period of the pier</source>
        <translation>Periodo de la pila</translation>
    </message>
    <message>
        <source>Period on the secant stiffness</source>
        <translation>Periodo con la rigidez secante</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Periodos</translation>
    </message>
    <message>
        <source>Periods, s</source>
        <translation>Periodos, s</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.svg)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg *.bmp *.svg)</translation>
    </message>
    <message>
        <source>Pier</source>
        <translation>Pila</translation>
    </message>
    <message>
        <source>Pier %1</source>
        <translation>Pila %1</translation>
    </message>
    <message>
        <source>Pier A16 of Prieto (2014), with assumed bars, hoops and tendons, under a firm site's spectrum.</source>
        <translation>La pila A16 de Prieto (2014), con barras, estribos y tendones supuestos, ante el espectro de un sitio firme.</translation>
    </message>
    <message>
        <source>Piers</source>
        <translation>Pilas</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Pin %1: %2</source>
        <translation>Fija %1: %2</translation>
    </message>
    <message>
        <source>Pinching</source>
        <translation>Estrechamiento</translation>
    </message>
    <message>
        <source>Pinching and loss of strength</source>
        <translation>Estrechamiento y pérdida de resistencia</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Articulada</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Place in the history</source>
        <translation>Posición en la historia</translation>
    </message>
    <message>
        <source>Placed singly</source>
        <translation>Individuales</translation>
    </message>
    <message>
        <source>Placed, in any one currency. Only the proportions between prices affect the ranking.</source>
        <translation>Ya colocado, en cualquier moneda. Solo las proporciones entre precios afectan el orden.</translation>
    </message>
    <message>
        <source>Plain wall</source>
        <translation>Muro simple</translation>
    </message>
    <message>
        <source>Plane sections stay plane, and every point is in equilibrium with the axial load. First yield is where the farthest bar yields. The ultimate point is the first of core crushing, bar fracture, bar buckling, tendon fracture and a fall to 80 % of the peak moment. Serviceability (unverified) ends with the concrete at 0.004 or a bar at 0.015, and damage control (unverified) with the core crushed or a bar at 0.06.</source>
        <translation>Las secciones planas permanecen planas, y cada punto está en equilibrio con la carga axial. La primera fluencia ocurre cuando fluye la barra más alejada. El punto último es el primero entre el aplastamiento del núcleo, la fractura de una barra, su pandeo, la fractura de un tendón y la caída al 80 % del momento máximo. El estado de servicio (sin verificar) termina con el concreto en 0.004 o una barra en 0.015, y el de control de daño (sin verificar) con el núcleo aplastado o una barra en 0.06.</translation>
    </message>
    <message>
        <source>Plastic moment Mp</source>
        <translation>Momento plástico Mp</translation>
    </message>
    <message>
        <source>Plastic rotation at the loss of strength</source>
        <translation>Rotación plástica en la pérdida de resistencia</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Poisson's ratio</source>
        <translation>Relación de Poisson</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Positive axial load</source>
        <translation>Carga axial positiva</translation>
    </message>
    <message>
        <source>Positive where it compresses the right.</source>
        <translation>Positivo si comprime el lado derecho.</translation>
    </message>
    <message>
        <source>Positive where it compresses the top.</source>
        <translation>Positivo si comprime la parte superior.</translation>
    </message>
    <message>
        <source>Predominant period</source>
        <translation>Periodo dominante</translation>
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
        <source>Present</source>
        <translation>Presentar</translation>
    </message>
    <message>
        <source>Press Play, or drag the slider below.</source>
        <translation>Pulse Reproducir, o arrastre el deslizador de abajo.</translation>
    </message>
    <message>
        <source>Pressure across</source>
        <translation>Presión transversal</translation>
    </message>
    <message>
        <source>Pressure fl</source>
        <translation>Presión fl</translation>
    </message>
    <message>
        <source>Prestress ratio</source>
        <translation>Índice de presfuerzo</translation>
    </message>
    <message>
        <source>Prestress ratio, from the moments of the tendons and the bars about the concrete's resultant</source>
        <translation>Índice de presfuerzo, con los momentos de los tendones y las barras respecto a la resultante del concreto</translation>
    </message>
    <message>
        <source>Prestressed and reinforced piers by zone</source>
        <translation>Pilas presforzadas y reforzadas por zona</translation>
    </message>
    <message>
        <source>Preview of the report</source>
        <translation>Vista previa del informe</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Precios</translation>
    </message>
    <message>
        <source>Principal compression</source>
        <translation>Compresión principal</translation>
    </message>
    <message>
        <source>Principal tension</source>
        <translation>Tensión principal</translation>
    </message>
    <message>
        <source>Principal tension that cracks the joint</source>
        <translation>Tensión principal que agrieta el nudo</translation>
    </message>
    <message>
        <source>Print a lesson's exercise for students, and its answers</source>
        <translation>Imprimir el ejercicio de una lección para los estudiantes, y sus respuestas</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Probabilidad</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Procesamiento</translation>
    </message>
    <message>
        <source>Processing of %1</source>
        <translation>Procesamiento de %1</translation>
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
        <source>Proposing steel</source>
        <translation>Proponiendo el acero</translation>
    </message>
    <message>
        <source>Pseudo-acceleration</source>
        <translation>Seudoaceleración</translation>
    </message>
    <message>
        <source>Pseudo-velocity</source>
        <translation>Seudovelocidad</translation>
    </message>
    <message>
        <source>Pu = %1</source>
        <translation>Pu = %1</translation>
    </message>
    <message>
        <source>Publication</source>
        <translation>Publicación</translation>
    </message>
    <message>
        <source>Pull the deck a little and let go: the pier comes back upright. Now pull it well past the yield mark. The force stops growing, and the pier keeps a lean.</source>
        <translation>Jale un poco el tablero y suéltelo: la pila vuelve a la vertical. Ahora jálelo mucho más allá de la marca de fluencia. La fuerza deja de crecer y la pila queda desplomada.</translation>
    </message>
    <message>
        <source>Pull the decks far and let go. Yielded bars hold the reinforced pier aslant. In the other, the tendons close the cracks and pull the pier back.</source>
        <translation>Jale mucho los tableros y suéltelos. Las barras que fluyeron dejan inclinada a la pila reforzada. En la otra, los tendones cierran las grietas y enderezan la pila.</translation>
    </message>
    <message>
        <source>Pull the decks halfway and let go: both piers stand. Pull until the force of the first is below zero, and let go again.</source>
        <translation>Jale los tableros hasta la mitad y suéltelos: las dos pilas quedan en pie. Jale hasta que la fuerza de la primera sea negativa y vuelva a soltar.</translation>
    </message>
    <message>
        <source>Pull the decks to the end of their reach and let go. The degraded pier swings more slowly than the other: damage lengthens the period.</source>
        <translation>Jale los tableros hasta el tope y suéltelos. La pila degradada oscila más despacio que la otra: el daño alarga el periodo.</translation>
    </message>
    <message>
        <source>Pulse…</source>
        <translation>Pulso…</translation>
    </message>
    <message>
        <source>Pure bending</source>
        <translation>Flexión pura</translation>
    </message>
    <message>
        <source>Pure compression</source>
        <translation>Compresión pura</translation>
    </message>
    <message>
        <source>Pure tension</source>
        <translation>Tensión pura</translation>
    </message>
    <message>
        <source>Pushed the other way, the column has no capacity. %1</source>
        <translation>Empujada en el otro sentido, la columna no tiene capacidad. %1</translation>
    </message>
    <message>
        <source>Put in the report</source>
        <translation>Incluir en el informe</translation>
    </message>
    <message>
        <source>Quantities are those of one column's bar schedule, with its anchorages, laps and hooks.</source>
        <translation>Las cantidades son las de la lista de barras de una columna, con sus anclajes, traslapes y ganchos.</translation>
    </message>
    <message>
        <source>Quantities, without the footing</source>
        <translation>Cantidades, sin la zapata</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>Quick inspection</source>
        <translation>Inspección rápida</translation>
    </message>
    <message>
        <source>Quiet tail</source>
        <translation>Vibración libre</translation>
    </message>
    <message>
        <source>R&amp;eport: preview, print, export…</source>
        <translation>Inform&amp;e: ver, imprimir, exportar…</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>Error RMS</translation>
    </message>
    <message>
        <source>RMS error over the peak force</source>
        <translation>Error RMS entre la fuerza máxima</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Cociente</translation>
    </message>
    <message>
        <source>Ratio of hoops that the joint needs</source>
        <translation>Cuantía de estribos que necesita el nudo</translation>
    </message>
    <message>
        <source>Ratio of periods, for the displacement</source>
        <translation>Cociente de periodos, para el desplazamiento</translation>
    </message>
    <message>
        <source>Ratio of periods, for the energy</source>
        <translation>Cociente de periodos, para la energía</translation>
    </message>
    <message>
        <source>Ratio of the hoops in shear</source>
        <translation>Cuantía de estribos a cortante</translation>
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
        <source>Ratio of the tension steel</source>
        <translation>Cuantía del acero en tensión</translation>
    </message>
    <message>
        <source>Ratio of the ties, in the weaker direction</source>
        <translation>Cuantía de los estribos, en la dirección más débil</translation>
    </message>
    <message>
        <source>Rdyn is the scale of a record that takes the damaged column past its failure displacement, in the worse direction, over the scale that does so to the intact one. It can exceed 1 where damage moves the period away from that of the record.</source>
        <translation>Rdyn es la escala de un registro que lleva a la columna dañada más allá de su desplazamiento de falla, en el sentido más desfavorable, entre la escala que lo hace con la columna intacta. Puede pasar de 1 cuando el daño aleja el periodo del que domina en el registro.</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Leer como</translation>
    </message>
    <message>
        <source>Read as its captions suggest, the table has the column mostly in tension. Say which sign is compression.</source>
        <translation>Leída según sus encabezados, la tabla tiene la columna casi siempre en tensión. Indique qué signo es compresión.</translation>
    </message>
    <message>
        <source>Read from the drawing: bars %1, tendons %2, holes %3. The cover and the hoops are still those of the form.</source>
        <translation>Leído del dibujo: barras %1, tendones %2, huecos %3. El recubrimiento y los estribos siguen siendo los del formulario.</translation>
    </message>
    <message>
        <source>Read in a public program that cites the clause, but not in the code itself.</source>
        <translation>Leída en un programa público que cita la cláusula, pero no en la norma misma.</translation>
    </message>
    <message>
        <source>Read in the cited work.</source>
        <translation>Leída en la obra citada.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leyendo</translation>
    </message>
    <message>
        <source>Reading a spectrum</source>
        <translation>Leyendo un espectro</translation>
    </message>
    <message>
        <source>Reading load cases</source>
        <translation>Leyendo casos de carga</translation>
    </message>
    <message>
        <source>Reading the drawing</source>
        <translation>Leyendo el dibujo</translation>
    </message>
    <message>
        <source>Reading the folder</source>
        <translation>Leyendo la carpeta</translation>
    </message>
    <message>
        <source>Reading the loop</source>
        <translation>Leyendo los ciclos</translation>
    </message>
    <message>
        <source>Readings, with those of the last cycle</source>
        <translation>Lecturas, con las del último ciclo</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Recalibration needs at least one record.</source>
        <translation>La recalibración requiere al menos un registro.</translation>
    </message>
    <message>
        <source>Recalibration on records needs a column.</source>
        <translation>La recalibración con registros requiere una columna.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Recentring</source>
        <translation>Recentrado</translation>
    </message>
    <message>
        <source>Recentring has a price. A loop that returns to the origin is thin, and takes little energy. Move the flag's slider to trade one for the other.</source>
        <translation>El autocentrado tiene un precio. Un ciclo que regresa al origen es delgado y disipa poca energía. Mueva el deslizador de la bandera para cambiar una cosa por la otra.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Record number %1 is listed twice.</source>
        <translation>El registro número %1 aparece dos veces.</translation>
    </message>
    <message>
        <source>Record numbers</source>
        <translation>Números de registro</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Records (synthetic among them)</source>
        <translation>Registros (hay sintéticos)</translation>
    </message>
    <message>
        <source>Records added to the project: %1.</source>
        <translation>Registros añadidos al proyecto: %1.</translation>
    </message>
    <message>
        <source>Records in the folder</source>
        <translation>Registros de la carpeta</translation>
    </message>
    <message>
        <source>Records without a pair enter the mean response, and are not held to the spectrum: %1.</source>
        <translation>Registros sin par que entran en la respuesta media y no se comparan con el espectro: %1.</translation>
    </message>
    <message>
        <source>Records' spectra</source>
        <translation>Espectros de registros</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Recoverable</source>
        <translation>Recuperable</translation>
    </message>
    <message>
        <source>Recovery standard</source>
        <translation>Estándar de recuperación</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Rectangular pier by EN 1998-2</source>
        <translation>Pila rectangular según EN 1998-2</translation>
    </message>
    <message>
        <source>Rectangular pulse</source>
        <translation>Pulso rectangular</translation>
    </message>
    <message>
        <source>Reduction for ductility</source>
        <translation>Reducción por ductilidad</translation>
    </message>
    <message>
        <source>Reduction for overstrength</source>
        <translation>Reducción por sobrerresistencia</translation>
    </message>
    <message>
        <source>Reinforcement</source>
        <translation>Refuerzo</translation>
    </message>
    <message>
        <source>Relative acceleration</source>
        <translation>Aceleración relativa</translation>
    </message>
    <message>
        <source>Relative velocity</source>
        <translation>Velocidad relativa</translation>
    </message>
    <message>
        <source>Reloading</source>
        <translation>Recarga</translation>
    </message>
    <message>
        <source>Reloading elastically, with its full stiffness.</source>
        <translation>Recarga elásticamente, con toda su rigidez.</translation>
    </message>
    <message>
        <source>Reloading factor</source>
        <translation>Factor de recarga</translation>
    </message>
    <message>
        <source>Reloading with reduced stiffness, toward the farthest point reached before.</source>
        <translation>Recarga con rigidez reducida, hacia el punto más lejano alcanzado antes.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the load cases from this pier</source>
        <translation>Quitar los casos de carga de esta pila</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Quitar el logotipo</translation>
    </message>
    <message>
        <source>Remove the measured loop</source>
        <translation>Quitar los ciclos medidos</translation>
    </message>
    <message>
        <source>Remove this model</source>
        <translation>Quitar este modelo</translation>
    </message>
    <message>
        <source>Remove this pier from the project</source>
        <translation>Quita esta pila del proyecto</translation>
    </message>
    <message>
        <source>Removes the pinned curves.</source>
        <translation>Quita las curvas fijadas.</translation>
    </message>
    <message>
        <source>Removes the selected rows.</source>
        <translation>Quita las filas seleccionadas.</translation>
    </message>
    <message>
        <source>Removes this item from its list.</source>
        <translation>Quita este elemento de su lista.</translation>
    </message>
    <message>
        <source>Removes this record from the project.</source>
        <translation>Quita este registro del proyecto.</translation>
    </message>
    <message>
        <source>Repeated cycles show what a rule loses without going farther.</source>
        <translation>Los ciclos repetidos muestran lo que una regla pierde sin llegar más lejos.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Replace it.</source>
        <translation>Sustitúyala.</translation>
    </message>
    <message>
        <source>Replaces the bars and hoops of this pier's columns.</source>
        <translation>Sustituye las barras y los estribos de las columnas de esta pila.</translation>
    </message>
    <message>
        <source>Replaces the rows by those of a CSV file.</source>
        <translation>Sustituye las filas por las de un archivo CSV.</translation>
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
        <source>Required</source>
        <translation>Requerido</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Requisito</translation>
    </message>
    <message>
        <source>Resample at</source>
        <translation>Remuestrear a</translation>
    </message>
    <message>
        <source>Resampled at %1.</source>
        <translation>Remuestreado a %1.</translation>
    </message>
    <message>
        <source>Reservations</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Reservations, and what was not checked</source>
        <translation>Reservas, y lo que no se revisó</translation>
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
        <source>Residual</source>
        <translation>Residual</translation>
    </message>
    <message>
        <source>Residual against peak displacement</source>
        <translation>Desplazamiento residual contra máximo</translation>
    </message>
    <message>
        <source>Residual capacity of %1</source>
        <translation>Capacidad residual de %1</translation>
    </message>
    <message>
        <source>Residual capacity, by the simplified method</source>
        <translation>Capacidad residual, por el método simplificado</translation>
    </message>
    <message>
        <source>Residual capacity, through Is</source>
        <translation>Capacidad residual, mediante Is</translation>
    </message>
    <message>
        <source>Residual displacement</source>
        <translation>Desplazamiento residual</translation>
    </message>
    <message>
        <source>Residual displacement on soft soil</source>
        <translation>Desplazamiento residual en suelo blando</translation>
    </message>
    <message>
        <source>Residual lean</source>
        <translation>Desplomo residual</translation>
    </message>
    <message>
        <source>Resonance on soft soil</source>
        <translation>Resonancia en suelo blando</translation>
    </message>
    <message>
        <source>Resonance takes time: after n cycles the sway has reached the share 1 − exp(−2πξn) of the steady one. How far does the resonant pier move after %1 cycles? Why is a long earthquake worse?</source>
        <translation>La resonancia toma tiempo: tras n ciclos, el desplazamiento llega a la fracción 1 − exp(−2πξn) del estacionario. ¿Cuánto se desplaza la pila resonante tras %1 ciclos? ¿Por qué es peor un sismo largo?</translation>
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
        <source>Response spectra</source>
        <translation>Espectros de respuesta</translation>
    </message>
    <message>
        <source>Response to %1</source>
        <translation>Respuesta ante %1</translation>
    </message>
    <message>
        <source>Response to the earthquake</source>
        <translation>Respuesta al sismo</translation>
    </message>
    <message>
        <source>Rest afterwards</source>
        <translation>Reposo posterior</translation>
    </message>
    <message>
        <source>Restoring force</source>
        <translation>Fuerza restauradora</translation>
    </message>
    <message>
        <source>Restraint of a lapped bar, from its cover or spacing and its share of the hoops</source>
        <translation>Restricción de una barra traslapada, por su recubrimiento o separación y su parte de los estribos</translation>
    </message>
    <message>
        <source>Restraint of the bars against buckling</source>
        <translation>Restricción de las barras contra el pandeo</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Ricker wavelet</source>
        <translation>Pulso de Ricker</translation>
    </message>
    <message>
        <source>Rigidity %1, with βd the share of the moment that stays</source>
        <translation>Rigidez %1, con βd la parte del momento que permanece</translation>
    </message>
    <message>
        <source>Rigidity EI</source>
        <translation>Rigidez EI</translation>
    </message>
    <message>
        <source>Rigidity for buckling</source>
        <translation>Rigidez para pandeo</translation>
    </message>
    <message>
        <source>Rigidity of the cracked section</source>
        <translation>Rigidez de la sección agrietada</translation>
    </message>
    <message>
        <source>Ring diameter</source>
        <translation>Diámetro del anillo</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>Anillos</translation>
    </message>
    <message>
        <source>Road and distance mark</source>
        <translation>Carretera y kilómetro</translation>
    </message>
    <message>
        <source>Rocking</source>
        <translation>Cabeceo</translation>
    </message>
    <message>
        <source>Roll radius</source>
        <translation>Radio de giro</translation>
    </message>
    <message>
        <source>Room for the hooks at the ends</source>
        <translation>Espacio para los ganchos en los extremos</translation>
    </message>
    <message>
        <source>Root of f*c in kgf/cm², read as a stress</source>
        <translation>Raíz de f*c en kgf/cm², leída como esfuerzo</translation>
    </message>
    <message>
        <source>Root of f′c in kgf/cm², read as a stress</source>
        <translation>Raíz de f′c en kgf/cm², leída como esfuerzo</translation>
    </message>
    <message>
        <source>Rotate a pair</source>
        <translation>Rotar un par</translation>
    </message>
    <message>
        <source>Rotate…</source>
        <translation>Rotar…</translation>
    </message>
    <message>
        <source>Round pier with a spiral</source>
        <translation>Pila circular con zuncho</translation>
    </message>
    <message>
        <source>Row %1 (%2) has no value under “%3”, which this method needs.</source>
        <translation>La fila %1 (%2) no tiene valor en «%3», y este método lo requiere.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Fila %1, %2: %3</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lechos</translation>
    </message>
    <message>
        <source>Rows whose crack is too wide for the level given: %1. The worse level is used.</source>
        <translation>Filas cuya grieta es demasiado ancha para el nivel dado: %1. Se usa el nivel más desfavorable.</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Rule for Ec</source>
        <translation>Regla para Ec</translation>
    </message>
    <message>
        <source>Rules and their verification</source>
        <translation>Reglas y su verificación</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Correr de nuevo</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>SI (kN, mm, MPa)</source>
        <translation>SI (kN, mm, MPa)</translation>
    </message>
    <message>
        <source>Safe displacement, by which one column in twenty has lost that strength</source>
        <translation>Desplazamiento seguro, al que una de cada veinte columnas ha perdido esa resistencia</translation>
    </message>
    <message>
        <source>Sample %1 is not a number.</source>
        <translation>La muestra %1 no es un número.</translation>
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
        <source>Saved to %1</source>
        <translation>Se guardó en %1</translation>
    </message>
    <message>
        <source>Saves the rows as a CSV file.</source>
        <translation>Guarda las filas en un archivo CSV.</translation>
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
        <source>Scale of the damage in flexure</source>
        <translation>Escala del daño por flexión</translation>
    </message>
    <message>
        <source>Scale records</source>
        <translation>Escalar registros</translation>
    </message>
    <message>
        <source>Scale that collapses the intact column</source>
        <translation>Escala que colapsa la columna intacta</translation>
    </message>
    <message>
        <source>Scale to</source>
        <translation>Escalar a</translation>
    </message>
    <message>
        <source>Scaled by %1, then matched from %2 to %3: the error is at most %4, and %5 on average.</source>
        <translation>Escalado por %1 y ajustado de %2 a %3: el error es a lo sumo del %4, y del %5 en promedio.</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Escalas</translation>
    </message>
    <message>
        <source>Scales all the records that count in the verdict, in place of the chosen one.</source>
        <translation>Escala todos los registros que cuentan en el dictamen, en lugar del elegido.</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>Escalar…</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Escalado</translation>
    </message>
    <message>
        <source>Scaling the records</source>
        <translation>Escalando los registros</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>Search for a column</source>
        <translation>Buscar una columna</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Searched so far: %1 of %2 cells of the map.</source>
        <translation>Revisadas hasta ahora: %1 de %2 celdas del mapa.</translation>
    </message>
    <message>
        <source>Searches for one section for all the piers.</source>
        <translation>Busca una sola sección para todas las pilas.</translation>
    </message>
    <message>
        <source>Searches for one section for each group of supports.</source>
        <translation>Busca una sección para cada grupo de apoyos.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Seat at the abutments</source>
        <translation>Apoyo en los estribos del puente</translation>
    </message>
    <message>
        <source>Seat on the pier</source>
        <translation>Apoyo sobre la pila</translation>
    </message>
    <message>
        <source>Seat width</source>
        <translation>Ancho de apoyo</translation>
    </message>
    <message>
        <source>Secant spring at each end, found by iteration. One backfill bears at a time, so each end has half</source>
        <translation>Resorte secante en cada extremo, hallado por iteración. Solo un relleno trabaja a la vez, así que cada extremo lleva la mitad</translation>
    </message>
    <message>
        <source>Secant stiffness</source>
        <translation>Rigidez secante</translation>
    </message>
    <message>
        <source>Second coefficient</source>
        <translation>Segundo coeficiente</translation>
    </message>
    <message>
        <source>Second yield</source>
        <translation>Segunda fluencia</translation>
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
        <source>Section of a column</source>
        <translation>Sección de una columna</translation>
    </message>
    <message>
        <source>Section of the cap beam</source>
        <translation>Sección del cabezal</translation>
    </message>
    <message>
        <source>Section, enlarged %1 times</source>
        <translation>Sección, ampliada %1 veces</translation>
    </message>
    <message>
        <source>Section. Bending compresses the top.</source>
        <translation>Sección. La flexión comprime la parte superior.</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>Sections found: %1</source>
        <translation>Apartados encontrados: %1</translation>
    </message>
    <message>
        <source>Sections that the sizer found</source>
        <translation>Secciones que halló el dimensionador</translation>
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
        <source>Seismic factor</source>
        <translation>Factor con sismo</translation>
    </message>
    <message>
        <source>Seismic force</source>
        <translation>Fuerza sísmica</translation>
    </message>
    <message>
        <source>Seismic force %1</source>
        <translation>Fuerza sísmica %1</translation>
    </message>
    <message>
        <source>Seismic index after it</source>
        <translation>Índice sísmico después del sismo</translation>
    </message>
    <message>
        <source>Seismic index before the earthquake</source>
        <translation>Índice sísmico antes del sismo</translation>
    </message>
    <message>
        <source>Select and move</source>
        <translation>Seleccionar y mover</translation>
    </message>
    <message>
        <source>Selected: %1. Drag them, use the arrows, or press Enter to type a move.</source>
        <translation>Seleccionados: %1. Arrástrelos, use las flechas, o pulse Intro para escribir el desplazamiento.</translation>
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
        <source>Service drift</source>
        <translation>Distorsión de servicio</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>Nivel de servicio</translation>
    </message>
    <message>
        <source>Service, by section analysis</source>
        <translation>Servicio, según el análisis de la sección</translation>
    </message>
    <message>
        <source>Service, by the paper's formulas</source>
        <translation>Servicio, con las fórmulas del artículo</translation>
    </message>
    <message>
        <source>Serviceability</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>Set up the capacity check first: the sizer needs its demand and its limits.</source>
        <translation>Defina primero la revisión de capacidad: el dimensionador necesita su demanda y sus límites.</translation>
    </message>
    <message>
        <source>Sets the core and its pressure yourself. Hollow sections and polygons have no formula, and are unconfined without it.</source>
        <translation>Permite dar el núcleo y su presión. Las secciones huecas y los polígonos no tienen fórmula, y sin esto quedan sin confinar.</translation>
    </message>
    <message>
        <source>Several models in one plot, or each in its own.</source>
        <translation>Varios modelos en una gráfica, o cada uno en la suya.</translation>
    </message>
    <message>
        <source>Several piers are called “%1”, so the bridge cannot tell which is its own. Rename one.</source>
        <translation>Varias pilas se llaman «%1», y el puente no sabe cuál es la suya. Cambie el nombre de una.</translation>
    </message>
    <message>
        <source>Several sections could be meant:%1</source>
        <translation>Hay varias secciones posibles:%1</translation>
    </message>
    <message>
        <source>Sezen's shear strength, with ft = 0.5√f′c in MPa</source>
        <translation>Resistencia a cortante de Sezen, con ft = 0.5√f′c en MPa</translation>
    </message>
    <message>
        <source>Shaking in two directions</source>
        <translation>Sismo en dos direcciones</translation>
    </message>
    <message>
        <source>Shaking the fibre column</source>
        <translation>Analizando la columna de fibras</translation>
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
        <translation>Participación de las barras</translation>
    </message>
    <message>
        <source>Share of the bars α</source>
        <translation>Participación de las barras α</translation>
    </message>
    <message>
        <source>Share of the concrete's shear strength left at that ductility</source>
        <translation>Fracción de la resistencia a cortante del concreto que queda con esa ductilidad</translation>
    </message>
    <message>
        <source>Share of the mass</source>
        <translation>Parte de la masa</translation>
    </message>
    <message>
        <source>Share of the section that is in its webs</source>
        <translation>Fracción de la sección que está en sus almas</translation>
    </message>
    <message>
        <source>Share of the shear strength that both directions take</source>
        <translation>Parte de la resistencia a cortante que toman ambas direcciones</translation>
    </message>
    <message>
        <source>Share of the target</source>
        <translation>Fracción del objetivo</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Cortante</translation>
    </message>
    <message>
        <source>Shear at overstrength</source>
        <translation>Cortante con sobrerresistencia</translation>
    </message>
    <message>
        <source>Shear at the nominal moment</source>
        <translation>Cortante en el momento nominal</translation>
    </message>
    <message>
        <source>Shear fails before flexure</source>
        <translation>Falla por cortante antes que por flexión</translation>
    </message>
    <message>
        <source>Shear failure</source>
        <translation>Falla por cortante</translation>
    </message>
    <message>
        <source>Shear modulus of the soil, with ρ in kg/m³</source>
        <translation>Módulo de cortante del suelo, con ρ en kg/m³</translation>
    </message>
    <message>
        <source>Shear of the unreduced earthquake</source>
        <translation>Cortante del sismo sin reducir</translation>
    </message>
    <message>
        <source>Shear outside the hinge</source>
        <translation>Cortante fuera de la articulación</translation>
    </message>
    <message>
        <source>Shear pinches and fails, bars buckle and break, hoops break, a short lap slips, and the footing confines the base, as in tested columns.</source>
        <translation>El cortante estrecha los ciclos y falla, las barras se pandean y se rompen, los estribos se rompen, un traslape corto desliza y la zapata confina la base, como en las columnas ensayadas.</translation>
    </message>
    <message>
        <source>Shear ratio: flexure-shear from %1, and shear from %2</source>
        <translation>Relación de cortante: flexión-cortante desde %1, y cortante desde %2</translation>
    </message>
    <message>
        <source>Shear strength</source>
        <translation>Resistencia a cortante</translation>
    </message>
    <message>
        <source>Shear strength %1</source>
        <translation>Resistencia a cortante %1</translation>
    </message>
    <message>
        <source>Shear strength at the capacity</source>
        <translation>Resistencia a cortante en la capacidad</translation>
    </message>
    <message>
        <source>Shear strength at the demanded ductility</source>
        <translation>Resistencia a cortante con la ductilidad demandada</translation>
    </message>
    <message>
        <source>Shear strength at the ultimate ductility</source>
        <translation>Resistencia a cortante con la ductilidad última</translation>
    </message>
    <message>
        <source>Shear strength at yield</source>
        <translation>Resistencia a cortante en la fluencia</translation>
    </message>
    <message>
        <source>Shear strength before any wear, less what a crack between distant hoops takes</source>
        <translation>Resistencia a cortante sin desgaste, menos lo que quita una grieta entre estribos muy separados</translation>
    </message>
    <message>
        <source>Shear strength factor</source>
        <translation>Factor de resistencia a cortante</translation>
    </message>
    <message>
        <source>Shear strength of the webs</source>
        <translation>Resistencia a cortante de las almas</translation>
    </message>
    <message>
        <source>Shear strength, with av the stirrups' area per length and the root in ksi</source>
        <translation>Resistencia a cortante, con av el área de estribos por longitud y la raíz en ksi</translation>
    </message>
    <message>
        <source>Shear stress in the joint</source>
        <translation>Esfuerzo cortante en el nudo</translation>
    </message>
    <message>
        <source>Shear stress of the concrete, in ksi</source>
        <translation>Esfuerzo cortante del concreto, en ksi</translation>
    </message>
    <message>
        <source>Shear stress of the concrete, which is nothing without compression</source>
        <translation>Esfuerzo cortante del concreto, que es nulo sin compresión</translation>
    </message>
    <message>
        <source>Shear that crushes the struts</source>
        <translation>Cortante que aplasta los puntales</translation>
    </message>
    <message>
        <source>Shear that crushes the webs</source>
        <translation>Cortante que aplasta las almas</translation>
    </message>
    <message>
        <source>Shear that crushes the webs, with fn the root of 0.8·f′c in kgf/cm², and 0.8·D (unverified) for d</source>
        <translation>Cortante que aplasta las almas, con fn la raíz de 0.8·f′c en kgf/cm² y 0.8·D (sin verificar) en lugar de d</translation>
    </message>
    <message>
        <source>Shear that the axial load carries</source>
        <translation>Cortante que toma la carga axial</translation>
    </message>
    <message>
        <source>Shear that the concrete carries</source>
        <translation>Cortante que toma el concreto</translation>
    </message>
    <message>
        <source>Shear that the concrete carries before it degrades, with γ = 0.29</source>
        <translation>Cortante que toma el concreto antes de degradarse, con γ = 0.29</translation>
    </message>
    <message>
        <source>Shear that the concrete carries, in MPa and mm</source>
        <translation>Cortante que resiste el concreto, en MPa y mm</translation>
    </message>
    <message>
        <source>Shear that the concrete takes</source>
        <translation>Cortante que toma el concreto</translation>
    </message>
    <message>
        <source>Shear that the hoops carry, with av their area per length</source>
        <translation>Cortante que toman los estribos, con av su área por longitud</translation>
    </message>
    <message>
        <source>Shear that the hoops carry, with n legs (π/2 for a round hoop)</source>
        <translation>Cortante que toman los estribos, con n ramas (π/2 si son circulares)</translation>
    </message>
    <message>
        <source>Shear that the transverse steel takes</source>
        <translation>Cortante que toma el acero transversal</translation>
    </message>
    <message>
        <source>Shear under other loads</source>
        <translation>Cortante ante otras cargas</translation>
    </message>
    <message>
        <source>Shear-wave speed</source>
        <translation>Velocidad Vs</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Short column</source>
        <translation>Columna corta</translation>
    </message>
    <message>
        <source>Short columns are critical</source>
        <translation>Las columnas cortas son críticas</translation>
    </message>
    <message>
        <source>Short cover: the steel at (%1, %2) is %3 from the face, where the cover and the hoop take %4.</source>
        <translation>Recubrimiento escaso: el acero en (%1, %2) está a %3 de la cara, y el recubrimiento y el estribo ocupan %4.</translation>
    </message>
    <message>
        <source>Shortest period</source>
        <translation>Periodo mínimo</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Shows or hides these fields.</source>
        <translation>Muestra u oculta estos campos.</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Signature and date</source>
        <translation>Firma y fecha</translation>
    </message>
    <message>
        <source>Signs that close the bridge</source>
        <translation>Señales que cierran el puente</translation>
    </message>
    <message>
        <source>Signs that restrict it</source>
        <translation>Señales que lo restringen</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Simplificado</translation>
    </message>
    <message>
        <source>Simply supported. Zero where there is no span on this side.</source>
        <translation>Simplemente apoyado. Cero si no hay claro de este lado.</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Senoide</translation>
    </message>
    <message>
        <source>Sine at the ground</source>
        <translation>Senoide en la base</translation>
    </message>
    <message>
        <source>Single (cantilever)</source>
        <translation>Simple (voladizo)</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Sitio</translation>
    </message>
    <message>
        <source>Site and code</source>
        <translation>Sitio y norma</translation>
    </message>
    <message>
        <source>Site period</source>
        <translation>Periodo del sitio</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Size across</source>
        <translation>Lado transversal</translation>
    </message>
    <message>
        <source>Size across the bridge.</source>
        <translation>Dimensión transversal al puente.</translation>
    </message>
    <message>
        <source>Size across the direction of bending.</source>
        <translation>Dimensión perpendicular a la dirección de flexión.</translation>
    </message>
    <message>
        <source>Size all alike</source>
        <translation>Dimensionar todas iguales</translation>
    </message>
    <message>
        <source>Size along</source>
        <translation>Lado longitudinal</translation>
    </message>
    <message>
        <source>Size along the bridge.</source>
        <translation>Dimensión a lo largo del puente.</translation>
    </message>
    <message>
        <source>Size along the bridge. Left empty, it is that of the columns.</source>
        <translation>Dimensión a lo largo del puente. Si se deja vacía, es la de las columnas.</translation>
    </message>
    <message>
        <source>Size by groups</source>
        <translation>Dimensionar por grupos</translation>
    </message>
    <message>
        <source>Size in the direction of bending.</source>
        <translation>Dimensión en la dirección de flexión.</translation>
    </message>
    <message>
        <source>Size of the bars, for bond</source>
        <translation>Tamaño de las barras, por adherencia</translation>
    </message>
    <message>
        <source>Size of the section for shear</source>
        <translation>Tamaño de la sección por cortante</translation>
    </message>
    <message>
        <source>Size of the selected bars, and of new ones</source>
        <translation>Diámetro de las barras seleccionadas y de las nuevas</translation>
    </message>
    <message>
        <source>Size, bars and hoops together: %1</source>
        <translation>Tamaño, barras y estribos a la vez: %1</translation>
    </message>
    <message>
        <source>Sizer</source>
        <translation>Dimensionador</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Tamaños</translation>
    </message>
    <message>
        <source>Skip this file</source>
        <translation>Omitir este archivo</translation>
    </message>
    <message>
        <source>Slenderness</source>
        <translation>Esbeltez</translation>
    </message>
    <message>
        <source>Slenderness below which the column's own curvature is neglected</source>
        <translation>Esbeltez bajo la cual se desprecia la curvatura de la propia columna</translation>
    </message>
    <message>
        <source>Slenderness of the wall</source>
        <translation>Esbeltez de la pared</translation>
    </message>
    <message>
        <source>Slenderness, without a second-order analysis</source>
        <translation>Esbeltez, sin análisis de segundo orden</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>Deslizadores</translation>
    </message>
    <message>
        <source>Sliding</source>
        <translation>Deslizante</translation>
    </message>
    <message>
        <source>Sliding here</source>
        <translation>Móvil aquí</translation>
    </message>
    <message>
        <source>Slight damage</source>
        <translation>Daño ligero</translation>
    </message>
    <message>
        <source>Slope of the energy</source>
        <translation>Pendiente de la energía</translation>
    </message>
    <message>
        <source>Slope of the fall, over the first stiffness</source>
        <translation>Pendiente de la caída, entre la rigidez inicial</translation>
    </message>
    <message>
        <source>Slope of the residual displacement</source>
        <translation>Pendiente del desplazamiento residual</translation>
    </message>
    <message>
        <source>Slopes from</source>
        <translation>Pendientes de</translation>
    </message>
    <message>
        <source>Slopes of the medians, up to a ductility of %1</source>
        <translation>Pendientes de las medianas, hasta una ductilidad de %1</translation>
    </message>
    <message>
        <source>Slower motion, and with it drift, is taken out. Leave it empty to keep it.</source>
        <translation>Se elimina el movimiento más lento, y con él la deriva. Déjelo vacío para conservarlo.</translation>
    </message>
    <message>
        <source>Snap to the grid and the hoops</source>
        <translation>Ajustar a la retícula y a los estribos</translation>
    </message>
    <message>
        <source>Soft ground sways as a sine. Held steady, its peak acceleration a would move an elastic pier of period T by the static sway a·(T/2π)². After many cycles the pier moves that far times the amplification 1/√((1 − r²)² + (2ξr)²), where r is the period of the pier over that of the ground.</source>
        <translation>Un suelo blando oscila como una senoide. Si se mantuviera constante, su aceleración máxima a daría a una pila elástica de periodo T el desplazamiento estático a·(T/2π)². Tras muchos ciclos, la pila se desplaza eso por la amplificación 1/√((1 − r²)² + (2ξr)²), donde r es el periodo de la pila entre el del suelo.</translation>
    </message>
    <message>
        <source>Soft soil</source>
        <translation>Suelo blando</translation>
    </message>
    <message>
        <source>Soft soil %1</source>
        <translation>Suelo blando %1</translation>
    </message>
    <message>
        <source>Soft unloading</source>
        <translation>Descarga degradada</translation>
    </message>
    <message>
        <source>Softening</source>
        <translation>Ablandamiento</translation>
    </message>
    <message>
        <source>Soil damping</source>
        <translation>Amortiguamiento del suelo</translation>
    </message>
    <message>
        <source>Soil interaction β</source>
        <translation>Interacción β</translation>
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
        <source>Solved</source>
        <translation>Solución</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sana</translation>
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
        <translation>Reparte barras justo por dentro de los estribos. Sin esto, solo quedan las de «Más barras».</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Spacing of hoops in the hinges</source>
        <translation>Separación de estribos en las articulaciones</translation>
    </message>
    <message>
        <source>Spacing of hoops outside the hinges</source>
        <translation>Separación de estribos fuera de las articulaciones</translation>
    </message>
    <message>
        <source>Spacing of the bars</source>
        <translation>Separación de las barras</translation>
    </message>
    <message>
        <source>Spacing of the legs</source>
        <translation>Separación de las ramas</translation>
    </message>
    <message>
        <source>Spacing outside</source>
        <translation>Separación fuera</translation>
    </message>
    <message>
        <source>Spalled</source>
        <translation>Desprendida</translation>
    </message>
    <message>
        <source>Span ahead</source>
        <translation>Claro siguiente</translation>
    </message>
    <message>
        <source>Span behind</source>
        <translation>Claro anterior</translation>
    </message>
    <message>
        <source>Spans</source>
        <translation>Claros</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>Spectral displacement of that mode</source>
        <translation>Desplazamiento espectral de ese modo</translation>
    </message>
    <message>
        <source>Spectral ordinate, as a fraction of g</source>
        <translation>Ordenada espectral, como fracción de g</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Spectrum of a pair</source>
        <translation>Espectro de un par</translation>
    </message>
    <message>
        <source>Spectrum type</source>
        <translation>Tipo de espectro</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>Zuncho</translation>
    </message>
    <message>
        <source>Spiral, with one and a half turns more at each end</source>
        <translation>Zuncho, con vuelta y media más en cada extremo</translation>
    </message>
    <message>
        <source>Spirals</source>
        <translation>Zunchos</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.csv)</source>
        <translation>Hojas de cálculo (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>Spring across</source>
        <translation>Resorte transversal</translation>
    </message>
    <message>
        <source>Spring along</source>
        <translation>Resorte longitudinal</translation>
    </message>
    <message>
        <source>Stability coefficient</source>
        <translation>Coeficiente de estabilidad</translation>
    </message>
    <message>
        <source>Stability coefficient, with k_P the axial load over the height</source>
        <translation>Coeficiente de estabilidad, con k_P la carga axial entre la altura</translation>
    </message>
    <message>
        <source>Stability index; up to 0.08 the ends count as restrained</source>
        <translation>Índice de estabilidad; hasta 0.08 los extremos se consideran restringidos</translation>
    </message>
    <message>
        <source>Standard protocol</source>
        <translation>Protocolo estándar</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Representa</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Start again with an undamaged pier, moved by hand (Delete)</source>
        <translation>Empezar de nuevo con una pila sin daño, movida a mano (Supr)</translation>
    </message>
    <message>
        <source>Start of the plateau</source>
        <translation>Inicio de la meseta</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>State reached</source>
        <translation>Estado alcanzado</translation>
    </message>
    <message>
        <source>Static sway</source>
        <translation>Desplazamiento estático</translation>
    </message>
    <message>
        <source>Station and event</source>
        <translation>Estación y evento</translation>
    </message>
    <message>
        <source>Steady sway</source>
        <translation>Desplazamiento estacionario</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acero</translation>
    </message>
    <message>
        <source>Steel in tension</source>
        <translation>Acero en tensión</translation>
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
        <source>Steel ratio</source>
        <translation>Cuantía</translation>
    </message>
    <message>
        <source>Steel ratio of the chosen bars</source>
        <translation>Cuantía de las barras elegidas</translation>
    </message>
    <message>
        <source>Steel ratio that the allowed bars can give</source>
        <translation>Cuantía que pueden dar las barras permitidas</translation>
    </message>
    <message>
        <source>Steel ratios</source>
        <translation>Cuantías</translation>
    </message>
    <message>
        <source>Steel unloads as stiffly as it first loaded. Cracked concrete does not: after each new peak it unloads more softly, and then heads for its old peak. Compare the energies of the two loops.</source>
        <translation>El acero descarga con la misma rigidez con la que cargó. El concreto agrietado no: tras cada nuevo máximo descarga con menos rigidez y luego se dirige a su máximo anterior. Compare las energías de los dos ciclos.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Steps of scale</source>
        <translation>Pasos de escala</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>Stiffness after yield over the cracked one. As in the source, the rule applies it to the uncracked one</source>
        <translation>Rigidez posterior a la fluencia entre la agrietada. Como en la fuente, la regla la aplica a la no agrietada</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one</source>
        <translation>Rigidez posterior a la fluencia, como fracción de la inicial</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one.</source>
        <translation>Rigidez de posfluencia, como fracción de la inicial.</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one. It may be negative, and counts only up to the cracked stiffness.</source>
        <translation>Rigidez de posfluencia, como fracción de la inicial. Puede ser negativa, y solo cuenta hasta la rigidez agrietada.</translation>
    </message>
    <message>
        <source>Stiffness after yield, as a share of the initial one. It may be negative.</source>
        <translation>Rigidez posterior a la fluencia, como fracción de la inicial. Puede ser negativa.</translation>
    </message>
    <message>
        <source>Stiffness before cracking, such that the rule yields where the column does</source>
        <translation>Rigidez antes del agrietamiento, tal que la regla fluya donde fluye la columna</translation>
    </message>
    <message>
        <source>Stiffness between cracking and yield, as a share of the initial one.</source>
        <translation>Rigidez entre el agrietamiento y la fluencia, como fracción de la inicial.</translation>
    </message>
    <message>
        <source>Stiffness degradation</source>
        <translation>Degradación de rigidez</translation>
    </message>
    <message>
        <source>Stiffness of the backfill</source>
        <translation>Rigidez del relleno</translation>
    </message>
    <message>
        <source>Stiffness of the cracked column</source>
        <translation>Rigidez de la columna agrietada</translation>
    </message>
    <message>
        <source>Stiffness of the footing in rocking, for one radian</source>
        <translation>Rigidez de la zapata al cabeceo, por radián</translation>
    </message>
    <message>
        <source>Stiffness of the footing in sway. B is half its shorter side, r its length over its width, and d its embedment over B</source>
        <translation>Rigidez horizontal de la zapata. B es la mitad de su lado menor, r su largo entre su ancho, y d su desplante entre B</translation>
    </message>
    <message>
        <source>Stiffness over weight of the softer pier, over that of the stiffer</source>
        <translation>Rigidez entre peso de la pila más flexible, dividida entre la de la más rígida</translation>
    </message>
    <message>
        <source>Stirrups</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>Stirrups %1, %2 legs</source>
        <translation>Estribos %1, %2 ramas</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Se detuvo</translation>
    </message>
    <message>
        <source>Storey inspected</source>
        <translation>Entrepiso revisado</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Pisos</translation>
    </message>
    <message>
        <source>Straight end after a bend of 90°</source>
        <translation>Tramo recto después de un doblez a 90°</translation>
    </message>
    <message>
        <source>Straight line</source>
        <translation>Recta</translation>
    </message>
    <message>
        <source>Strain</source>
        <translation>Deformación</translation>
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
        <translation>Torón %1, %2</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>Strength at both eccentricities, after Bresler</source>
        <translation>Resistencia con ambas excentricidades, según Bresler</translation>
    </message>
    <message>
        <source>Strength at the eccentricity %1, %2</source>
        <translation>Resistencia con la excentricidad %1, %2</translation>
    </message>
    <message>
        <source>Strength cy</source>
        <translation>Resistencia cy</translation>
    </message>
    <message>
        <source>Strength cy %1, %2, damping %3</source>
        <translation>Resistencia cy %1, %2, amortiguamiento de %3</translation>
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
        <source>Strength lost</source>
        <translation>Pérdida de resistencia</translation>
    </message>
    <message>
        <source>Strength of the backfill</source>
        <translation>Resistencia del relleno</translation>
    </message>
    <message>
        <source>Strength of the rule</source>
        <translation>Resistencia de la regla</translation>
    </message>
    <message>
        <source>Strength of the tendons fpu</source>
        <translation>Resistencia de los tendones fpu</translation>
    </message>
    <message>
        <source>Strength over cracking</source>
        <translation>Resistencia / agrietamiento</translation>
    </message>
    <message>
        <source>Strength over weight</source>
        <translation>Resistencia entre peso</translation>
    </message>
    <message>
        <source>Strength reduction</source>
        <translation>Reducción de resistencia</translation>
    </message>
    <message>
        <source>Strength that is left</source>
        <translation>Resistencia que queda</translation>
    </message>
    <message>
        <source>Strength under gravity and other loads, beyond the load points.</source>
        <translation>La resistencia ante gravedad y otras cargas, fuera de los puntos de carga.</translation>
    </message>
    <message>
        <source>Strength under gravity, wind and other loads, of which no cases are given.</source>
        <translation>La resistencia ante gravedad, viento y otras cargas, de las que no se dieron casos.</translation>
    </message>
    <message>
        <source>Strength with no eccentricity</source>
        <translation>Resistencia sin excentricidad</translation>
    </message>
    <message>
        <source>Strengths</source>
        <translation>Resistencias</translation>
    </message>
    <message>
        <source>Strengths cy</source>
        <translation>Resistencias cy</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Esfuerzo</translation>
    </message>
    <message>
        <source>Stress block</source>
        <translation>Bloque de esfuerzos</translation>
    </message>
    <message>
        <source>Stress block of %1</source>
        <translation>Bloque de %1</translation>
    </message>
    <message>
        <source>Stress in a tendon when the column is straight under its axial load. Left empty, it is R·0.74·fpu.</source>
        <translation>Esfuerzo de un tendón con la columna recta bajo su carga axial. Si se deja vacío, es R·0.74·fpu.</translation>
    </message>
    <message>
        <source>Stress of the block, from 0.65 to 0.85 of f*c</source>
        <translation>Esfuerzo del bloque, entre 0.65 y 0.85 de f*c</translation>
    </message>
    <message>
        <source>Stress of the column's bars at overstrength</source>
        <translation>Esfuerzo de las barras de la columna con sobrerresistencia</translation>
    </message>
    <message>
        <source>Stress on the bars' yield plateau.</source>
        <translation>Esfuerzo en la meseta de fluencia de las barras.</translation>
    </message>
    <message>
        <source>Stress that the lap develops, over fy</source>
        <translation>Esfuerzo que desarrolla el traslape, entre fy</translation>
    </message>
    <message>
        <source>Strong shaking softens the soil, often to half its modulus.</source>
        <translation>Un sismo fuerte ablanda el suelo, a menudo hasta la mitad de su módulo.</translation>
    </message>
    <message>
        <source>Stronger concrete: %1</source>
        <translation>Concreto más resistente: %1</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Estudio</translation>
    </message>
    <message>
        <source>Such structures are closed, and nearly always replaced.</source>
        <translation>Estas estructuras se cierran y casi siempre se sustituyen.</translation>
    </message>
    <message>
        <source>Such structures need shoring and repair, and some are replaced.</source>
        <translation>Estas estructuras requieren apuntalamiento y reparación, y algunas se sustituyen.</translation>
    </message>
    <message>
        <source>Such structures usually need repair.</source>
        <translation>Estas estructuras suelen requerir reparación.</translation>
    </message>
    <message>
        <source>Such structures usually stay in service without repair.</source>
        <translation>Estas estructuras suelen seguir en servicio sin reparación.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Apoyos</translation>
    </message>
    <message>
        <source>Surfacing</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Survival demand</source>
        <translation>Demanda inelástica</translation>
    </message>
    <message>
        <source>Survival level</source>
        <translation>Nivel de supervivencia</translation>
    </message>
    <message>
        <source>Survival, by section analysis</source>
        <translation>Supervivencia, según el análisis de la sección</translation>
    </message>
    <message>
        <source>Survival, by the paper's formula</source>
        <translation>Supervivencia, con la fórmula del artículo</translation>
    </message>
    <message>
        <source>Sway</source>
        <translation>Traslación</translation>
    </message>
    <message>
        <source>Sway after n cycles</source>
        <translation>Desplazamiento tras n ciclos</translation>
    </message>
    <message>
        <source>Sway magnifier, without a second-order analysis</source>
        <translation>Amplificación por desplazamiento lateral, sin análisis de segundo orden</translation>
    </message>
    <message>
        <source>Sway of the deck</source>
        <translation>Desplazamiento del tablero</translation>
    </message>
    <message>
        <source>Sway that the cap beam adds at yield, at half its gross rigidity</source>
        <translation>Desplazamiento que añade el cabezal en la fluencia, con la mitad de su rigidez bruta</translation>
    </message>
    <message>
        <source>Sway that the foundation adds at yield</source>
        <translation>Desplazamiento que añade la cimentación en la fluencia</translation>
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
        <source>Systems</source>
        <translation>Sistemas</translation>
    </message>
    <message>
        <source>Sánchez's formulas, or his method run on the column under the records of the verdict.</source>
        <translation>Las fórmulas de Sánchez, o su método aplicado a la columna con los registros del dictamen.</translation>
    </message>
    <message>
        <source>Sánchez's median</source>
        <translation>Mediana de Sánchez</translation>
    </message>
    <message>
        <source>T = %1</source>
        <translation>T = %1</translation>
    </message>
    <message>
        <source>T joint</source>
        <translation>Nudo T</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabla %1. %2</translation>
    </message>
    <message>
        <source>Table of your own</source>
        <translation>Tabla propia</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Tables (*.csv *.txt *.tsv *.xlsx);;All files (*)</source>
        <translation>Tablas (*.csv *.txt *.tsv *.xlsx);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.xlsx *.xlsm *.txt *.dat *.tsv);;All files (*)</source>
        <translation>Tablas (*.csv *.xlsx *.xlsm *.txt *.dat *.tsv);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Tabulated spectrum</source>
        <translation>Espectro tabulado</translation>
    </message>
    <message>
        <source>Take a table of load cases from a file</source>
        <translation>Tomar de un archivo una tabla de casos de carga</translation>
    </message>
    <message>
        <source>Take the table of load cases that is on the clipboard</source>
        <translation>Tomar la tabla de casos de carga que está en el portapapeles</translation>
    </message>
    <message>
        <source>Takeda (unverified)</source>
        <translation>Takeda (sin verificar)</translation>
    </message>
    <message>
        <source>Taken along their middle, without their width: %1.</source>
        <translation>Tomados por su eje, sin su grosor: %1.</translation>
    </message>
    <message>
        <source>Takes tension</source>
        <translation>Toma tensión</translation>
    </message>
    <message>
        <source>Takes the moment of the displaced axial load from the lateral force.</source>
        <translation>Resta de la fuerza lateral el momento de la carga axial desplazada.</translation>
    </message>
    <message>
        <source>Tall hollow pier</source>
        <translation>Pila hueca alta</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Target spectrum</source>
        <translation>Espectro objetivo</translation>
    </message>
    <message>
        <source>Tcl (*.tcl);;Python (*.py)</source>
        <translation>Tcl (*.tcl);;Python (*.py)</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Tendon</source>
        <translation>Tendón</translation>
    </message>
    <message>
        <source>Tendon of %1 at (%2, %3)</source>
        <translation>Tendón de %1 en (%2, %3)</translation>
    </message>
    <message>
        <source>Tendons</source>
        <translation>Tendones</translation>
    </message>
    <message>
        <source>Tendons evenly spaced on a ring about the centroid. It may be zero.</source>
        <translation>Tendones a separación uniforme en un anillo alrededor del centroide. Puede ser cero.</translation>
    </message>
    <message>
        <source>Tendons placed singly</source>
        <translation>Tendones individuales</translation>
    </message>
    <message>
        <source>Tensile strain after which a bar buckles when the load reverses, with n = P/(f′c·Ag)</source>
        <translation>Deformación de tensión tras la cual una barra se pandea al invertirse la carga, con n = P/(f′c·Ag)</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tensión</translation>
    </message>
    <message>
        <source>Tension above which the joint needs its own steel</source>
        <translation>Tensión sobre la cual el nudo necesita acero propio</translation>
    </message>
    <message>
        <source>Tension above which the joint needs its own steel, in ksi</source>
        <translation>Tensión sobre la cual el nudo necesita acero propio, en ksi</translation>
    </message>
    <message>
        <source>Tension in the joint</source>
        <translation>Tensión en el nudo</translation>
    </message>
    <message>
        <source>Tension of the column's bars at overstrength</source>
        <translation>Tensión de las barras de la columna con sobrerresistencia</translation>
    </message>
    <message>
        <source>Tension of the column's bars, with a lever of 0.75·Dc (unverified)</source>
        <translation>Tensión de las barras de la columna, con un brazo de 0.75·Dc (sin verificar)</translation>
    </message>
    <message>
        <source>Tension was taken as positive in the table.</source>
        <translation>En la tabla se tomó la tensión como positiva.</translation>
    </message>
    <message>
        <source>Tension; farthest steel ε = %1</source>
        <translation>Tensión; acero más alejado ε = %1</translation>
    </message>
    <message>
        <source>That design is a proposal. The verdict is of the column as it is drawn, with other steel.</source>
        <translation>Ese diseño es una propuesta. El dictamen corresponde a la columna tal como está dibujada, con otro acero.</translation>
    </message>
    <message>
        <source>That makes %1 pictures, and the most is %2. Raise the speed or lower the rate.</source>
        <translation>Eso da %1 imágenes, y el máximo es %2. Aumente la velocidad o reduzca los cuadros por segundo.</translation>
    </message>
    <message>
        <source>That of a cantilever with the same moment at its base. β is the moment that the deck gives the top, over that at the base</source>
        <translation>El de un voladizo con el mismo momento en su base. β es el momento que el tablero da a la cabeza, entre el de la base</translation>
    </message>
    <message>
        <source>That pair of records no longer counts in the verdict.</source>
        <translation>Ese par de registros ya no cuenta en el dictamen.</translation>
    </message>
    <message>
        <source>That the pier stands. A rule that loses no strength cannot show this collapse, so it is safe only for a column that is detailed to keep its strength.</source>
        <translation>Que la pila queda en pie. Una regla que no pierde resistencia no puede mostrar este colapso, así que solo es segura para una columna detallada para conservar la suya.</translation>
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
        <source>The 22 periods of the hazard service, unless yours differ.</source>
        <translation>Los 22 periodos del servicio de peligro sísmico, salvo que los suyos difieran.</translation>
    </message>
    <message>
        <source>The CFE coefficients are tabulated from 0.5 to 1.4 s only. Outside that range they are extended without the manual's rising and falling branches, which overstates the demand.</source>
        <translation>Los coeficientes de la CFE solo están tabulados de 0.5 a 1.4 s. Fuera de ese intervalo se prolongan sin las ramas ascendente y descendente del manual, lo que sobrestima la demanda.</translation>
    </message>
    <message>
        <source>The DXF file ends before it is complete.</source>
        <translation>El archivo DXF termina antes de estar completo.</translation>
    </message>
    <message>
        <source>The JSON ends before it is complete.</source>
        <translation>El JSON termina antes de estar completo.</translation>
    </message>
    <message>
        <source>The Park-Ang index from the lean is %1. %2</source>
        <translation>El índice de Park y Ang según el desplomo es %1. %2</translation>
    </message>
    <message>
        <source>The ZIP archive is damaged or incomplete.</source>
        <translation>El archivo ZIP está dañado o incompleto.</translation>
    </message>
    <message>
        <source>The aftershock check is running.</source>
        <translation>La revisión ante réplicas está en curso.</translation>
    </message>
    <message>
        <source>The aftershock check needs at least one record.</source>
        <translation>La revisión ante réplicas requiere al menos un registro.</translation>
    </message>
    <message>
        <source>The amplitude of the ground's acceleration.</source>
        <translation>La amplitud de la aceleración del terreno.</translation>
    </message>
    <message>
        <source>The analysis stopped after %1 points of the path. %2</source>
        <translation>El análisis se detuvo tras %1 puntos de la trayectoria. %2</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>El análisis se canceló.</translation>
    </message>
    <message>
        <source>The anchorage and the joint %1, whose depth is not given. The bars need %2.</source>
        <translation>El anclaje y el nudo %1, cuyo peralte no se dio. Las barras necesitan %2.</translation>
    </message>
    <message>
        <source>The animation as numbered frames…</source>
        <translation>La animación en cuadros numerados…</translation>
    </message>
    <message>
        <source>The answers would replace the exercises. Give them another name.</source>
        <translation>Las respuestas reemplazarían a los ejercicios. Use otro nombre.</translation>
    </message>
    <message>
        <source>The archive does not hold “%1”.</source>
        <translation>El archivo comprimido no contiene «%1».</translation>
    </message>
    <message>
        <source>The archive holds more than the limit of %1 files.</source>
        <translation>El archivo comprimido supera el límite de %1 archivos.</translation>
    </message>
    <message>
        <source>The archive is locked with a password.</source>
        <translation>El archivo comprimido está protegido con contraseña.</translation>
    </message>
    <message>
        <source>The archive is packed by a method that cannot be read here. Unpack it first.</source>
        <translation>El archivo se comprimió con un método que aquí no se puede leer. Extráigalo primero.</translation>
    </message>
    <message>
        <source>The area E of the loop is the energy that one cycle dissipates. Find it, and the equivalent damping: E over 2π times the peak force times the peak displacement.</source>
        <translation>El área E que encierra un ciclo es la energía que disipa. Calcúlela, y también el amortiguamiento equivalente: E entre el producto de 2π, la fuerza máxima y el desplazamiento máximo.</translation>
    </message>
    <message>
        <source>The axial load and the masses then follow from the deck, in place of the typed ones.</source>
        <translation>La carga axial y las masas resultan entonces del tablero, en lugar de las escritas.</translation>
    </message>
    <message>
        <source>The axial load is beyond the range of Goodnight's formula for bar buckling, so that limit is not marked.</source>
        <translation>La carga axial queda fuera del intervalo de la fórmula de Goodnight para el pandeo de barras, así que ese límite no se marca.</translation>
    </message>
    <message>
        <source>The axial load pushes the leaning column further. It is always on for a column whose own analysis has it.</source>
        <translation>La carga axial empuja aún más a la columna inclinada. Siempre se considera si el análisis de la propia columna lo incluye.</translation>
    </message>
    <message>
        <source>The axial load ratio is %1. Equations 7 to 9 were fitted in compression up to 30 %, and are extended here.</source>
        <translation>La relación de carga axial es %1. Las ecuaciones 7 a 9 se ajustaron en compresión hasta 30 %, y aquí se extrapolan.</translation>
    </message>
    <message>
        <source>The axial load ratio is near %1, where the paper's table jumps: the same hoops give a drift of %2 just below and %3 just above. Rely on the section analysis.</source>
        <translation>La relación de carga axial está cerca de %1, donde la tabla del artículo da un salto: los mismos estribos dan una distorsión de %2 justo por debajo y de %3 justo por encima. Básese en el análisis de la sección.</translation>
    </message>
    <message>
        <source>The axial load takes %1 of the cracked column's lateral stiffness. Above 30 %, trust only a time history with P-delta.</source>
        <translation>La carga axial consume %1 de la rigidez lateral de la columna agrietada. Por encima del 30 %, confíe solo en un análisis paso a paso con P-delta.</translation>
    </message>
    <message>
        <source>The bar at (%1, %2) is not within the concrete.</source>
        <translation>La barra en (%1, %2) no está dentro del concreto.</translation>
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
        <translation>Las barras se deslizan de la zapata, lo que ablanda y estrecha los ciclos.</translation>
    </message>
    <message>
        <source>The base passes its ultimate curvature of %1. Shear failure, buckled bars and broken hoops are left out here, so the loops beyond it may be too strong.</source>
        <translation>La base rebasa su curvatura última de %1. Aquí se omiten la falla por cortante, el pandeo de las barras y la rotura de los estribos, así que los ciclos posteriores pueden ser demasiado resistentes.</translation>
    </message>
    <message>
        <source>The bents side by side</source>
        <translation>Los marcos lado a lado</translation>
    </message>
    <message>
        <source>The block at line %1 holds %2, and was left out.</source>
        <translation>El bloque de la línea %1 contiene %2 y se omitió.</translation>
    </message>
    <message>
        <source>The bridge</source>
        <translation>El puente</translation>
    </message>
    <message>
        <source>The bridge is %1 long. Its period is %2 along and %3 across.</source>
        <translation>El puente mide %1. Su periodo es de %2 a lo largo y de %3 a lo ancho.</translation>
    </message>
    <message>
        <source>The bridge is a mechanism: nothing holds the deck across. Give the abutments a spring across.</source>
        <translation>El puente es un mecanismo: nada sujeta el tablero transversalmente. Dé a los estribos un resorte transversal.</translation>
    </message>
    <message>
        <source>The bridge is a mechanism: nothing holds the deck along its length. Pin or fix the top of a pier, or give the abutments a spring along.</source>
        <translation>El puente es un mecanismo: nada sujeta el tablero a lo largo. Articule o empotre la cabeza de una pila, o dé a los estribos un resorte longitudinal.</translation>
    </message>
    <message>
        <source>The bridge is all but a mechanism: some part holds the deck with next to no stiffness.</source>
        <translation>El puente es casi un mecanismo: alguna parte sujeta el tablero con una rigidez casi nula.</translation>
    </message>
    <message>
        <source>The bridge is analysed again for each section that is tried. The sizes, bars and prices are those of the sizer on the Design tools page.</source>
        <translation>El puente se analiza de nuevo con cada sección que se prueba. Los tamaños, barras y precios son los del dimensionador de la página Dimensionar.</translation>
    </message>
    <message>
        <source>The bridge…</source>
        <translation>El puente…</translation>
    </message>
    <message>
        <source>The cap beam and the foundation.</source>
        <translation>El cabezal y la cimentación.</translation>
    </message>
    <message>
        <source>The cap beam is %1 wide and the columns %2, so their bars cannot enter it.</source>
        <translation>El cabezal mide %1 de ancho y las columnas %2, así que sus barras no pueden entrar en él.</translation>
    </message>
    <message>
        <source>The cap beam is too short: it measures %1, and the columns under it take %2.</source>
        <translation>El cabezal es muy corto: mide %1, y las columnas bajo él ocupan %2.</translation>
    </message>
    <message>
        <source>The cap beam is too small for bars of the catalogue within a cover of %1.</source>
        <translation>El cabezal es muy pequeño para las barras del catálogo con un recubrimiento de %1.</translation>
    </message>
    <message>
        <source>The cap beam spans less than twice its depth, so the rules for slender beams only roughly hold.</source>
        <translation>El claro del cabezal es menor que dos veces su peralte, así que las reglas de vigas esbeltas son solo aproximadas.</translation>
    </message>
    <message>
        <source>The cap beam would yield before the columns reach their overstrength. Its top bars would need a nominal strength of %1 and have %2; its bottom bars would need %3 and have %4.</source>
        <translation>El cabezal fluiría antes de que las columnas alcancen su sobrerresistencia. Sus barras superiores necesitarían una resistencia nominal de %1 y tienen %2; las inferiores necesitarían %3 y tienen %4.</translation>
    </message>
    <message>
        <source>The cap beam's own steel, which is not given: only its size is checked. It must carry %1 on its top bars, %2 on its bottom bars and a shear of %3.</source>
        <translation>El acero propio del cabezal, que no se dio: solo se revisa su tamaño. Debe resistir %1 en sus barras superiores, %2 en las inferiores y un cortante de %3.</translation>
    </message>
    <message>
        <source>The capacity above follows design rules. What follows is how such columns have failed in the laboratory, under cycles of growing size: published formulas, adjusted to 127 tests of the PEER Structural Performance Database. Strength is counted without P-delta.</source>
        <translation>La capacidad anterior sigue reglas de diseño. Lo que sigue es cómo han fallado columnas así en el laboratorio, bajo ciclos crecientes: fórmulas publicadas, ajustadas a 127 ensayos de la PEER Structural Performance Database. La resistencia se cuenta sin P-delta.</translation>
    </message>
    <message>
        <source>The case “%1” has no row at “%2”.</source>
        <translation>El caso «%1» no tiene fila en «%2».</translation>
    </message>
    <message>
        <source>The catalogue that proposals choose from.</source>
        <translation>El catálogo del que eligen las propuestas.</translation>
    </message>
    <message>
        <source>The centres of the spirals are more than 0.75 of their diameter apart, which is too far for them to interlock well.</source>
        <translation>Los centros de los zunchos distan más de 0.75 de su diámetro, demasiado para que se traben bien.</translation>
    </message>
    <message>
        <source>The chamfer leaves no room for the bars at the corners.</source>
        <translation>El chaflán no deja lugar para las barras de las esquinas.</translation>
    </message>
    <message>
        <source>The channel that is previewed and imported.</source>
        <translation>El canal que se previsualiza y se importa.</translation>
    </message>
    <message>
        <source>The cheapest of %1 candidates: %2</source>
        <translation>La más barata de %1 candidatas: %2</translation>
    </message>
    <message>
        <source>The checks, the schedule and the combinations, for a spreadsheet</source>
        <translation>Las revisiones, la lista de barras y las combinaciones, para una hoja de cálculo</translation>
    </message>
    <message>
        <source>The chosen one</source>
        <translation>La elegida</translation>
    </message>
    <message>
        <source>The class is then collapse, whatever the members show.</source>
        <translation>La clase es entonces colapso, sin importar lo que muestren los elementos.</translation>
    </message>
    <message>
        <source>The code</source>
        <translation>La norma</translation>
    </message>
    <message>
        <source>The code allows the mean response from %1 pairs on. With fewer, take the largest.</source>
        <translation>La norma admite la respuesta media a partir de %1 pares. Con menos, tome la mayor.</translation>
    </message>
    <message>
        <source>The code asks for at least %1 pairs of horizontal components, and the suite has %2.</source>
        <translation>La norma pide al menos %1 pares de componentes horizontales, y el conjunto tiene %2.</translation>
    </message>
    <message>
        <source>The code has no rule for the confinement of this shape.</source>
        <translation>La norma no tiene regla para el confinamiento de esta forma.</translation>
    </message>
    <message>
        <source>The code has no rule for the confinement or the walls of a hollow column.</source>
        <translation>La norma no tiene regla para el confinamiento ni las paredes de una columna hueca.</translation>
    </message>
    <message>
        <source>The code has no rules for a column with tendons.</source>
        <translation>La norma no tiene reglas para una columna con tendones.</translation>
    </message>
    <message>
        <source>The code is written for A706 bars. These were raised to expected strengths by the same 68/60, and keep their own strains. Bars of A615 need an overstrength of 1.4.</source>
        <translation>La norma está escrita para barras A706. Estas se llevaron a resistencias esperadas con el mismo 68/60, y conservan sus deformaciones. Las barras A615 necesitan una sobrerresistencia de 1.4.</translation>
    </message>
    <message>
        <source>The code whose stress block is drawn beside the diagram by fibres.</source>
        <translation>La norma cuyo bloque de esfuerzos se dibuja junto al diagrama por fibras.</translation>
    </message>
    <message>
        <source>The code's rule for records</source>
        <translation>La regla de la norma para los registros</translation>
    </message>
    <message>
        <source>The code's rule for records applies once the site's demand is taken from them.</source>
        <translation>La regla de la norma para los registros se aplica cuando la demanda del sitio se toma de ellos.</translation>
    </message>
    <message>
        <source>The column as built</source>
        <translation>La columna armada</translation>
    </message>
    <message>
        <source>The column buckles under this load, and has no strength</source>
        <translation>La columna pandea bajo esta carga y no tiene resistencia</translation>
    </message>
    <message>
        <source>The column carries no weight, so its mass must be given before it can be shaken.</source>
        <translation>La columna no soporta peso, así que debe indicarse su masa para someterla a un sismo.</translation>
    </message>
    <message>
        <source>The column collapses under %1.</source>
        <translation>La columna colapsa ante %1.</translation>
    </message>
    <message>
        <source>The column dissipates no energy before it fails, so η has no meaning.</source>
        <translation>La columna no disipa energía antes de fallar, así que η no tiene sentido.</translation>
    </message>
    <message>
        <source>The column fails by %1, at a curvature ductility of %2 and a displacement ductility of %3.</source>
        <translation>La columna falla por %1, con una ductilidad de curvatura de %2 y una ductilidad de desplazamiento de %3.</translation>
    </message>
    <message>
        <source>The column fails in shear at %1, before its section fails in flexure at %2. That is its capacity.</source>
        <translation>La columna falla por cortante en %1, antes de que su sección falle por flexión en %2. Esa es su capacidad.</translation>
    </message>
    <message>
        <source>The column has these bars and hoops</source>
        <translation>La columna ya tiene estas barras y estribos</translation>
    </message>
    <message>
        <source>The column is %1 times as tall as it is deep. The paper shows its fits at 4 and 6 only, so rely on the section analysis.</source>
        <translation>La altura de la columna es %1 veces su peralte. El artículo solo muestra sus ajustes para 4 y 6, así que básese en el análisis de la sección.</translation>
    </message>
    <message>
        <source>The column is checked in the frame of the bent “%1”, which cannot be built. %2</source>
        <translation>La columna se revisa dentro del marco «%1», que no se puede construir. %2</translation>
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
        <source>The column is too short for the cap beam of the bent “%1”.</source>
        <translation>La columna es demasiado corta para el cabezal del marco «%1».</translation>
    </message>
    <message>
        <source>The column “%1” holds frequencies, and the table needs periods.</source>
        <translation>La columna «%1» contiene frecuencias, y la tabla necesita periodos.</translation>
    </message>
    <message>
        <source>The column “%1” is not known, and is passed over.</source>
        <translation>La columna «%1» no se reconoce y se omite.</translation>
    </message>
    <message>
        <source>The column “%1” states no unit.</source>
        <translation>La columna «%1» no indica su unidad.</translation>
    </message>
    <message>
        <source>The column's axial load is outside the diagram by the stress block, which so has no Mx-My contour.</source>
        <translation>La carga axial de la columna queda fuera del diagrama del bloque de esfuerzos, que por eso no tiene contorno Mx-My.</translation>
    </message>
    <message>
        <source>The column's own demand of %1 is beyond its safe displacement of %2, by which one such column in twenty has lost a fifth of its strength in tests.</source>
        <translation>La demanda propia de la columna, %1, rebasa su desplazamiento seguro de %2, al que una de cada veinte columnas así ha perdido un quinto de su resistencia en ensayos.</translation>
    </message>
    <message>
        <source>The columns and the cap beam alone put %1 on each column, which is more than this load.</source>
        <translation>Tan solo las columnas y el cabezal ponen %1 en cada columna, que es más que esta carga.</translation>
    </message>
    <message>
        <source>The columns are too short to act as columns: under a cap beam %1 deep they need a height of %2.</source>
        <translation>Las columnas son muy cortas para trabajar como tales: bajo un cabezal de %1 de peralte necesitan una altura de %2.</translation>
    </message>
    <message>
        <source>The columns are too small for bars of the catalogue within a cover of %1.</source>
        <translation>Las columnas son muy pequeñas para las barras del catálogo con un recubrimiento de %1.</translation>
    </message>
    <message>
        <source>The columns are unstable %1: the stability index is %2, and at 1 the weight alone overturns them. Make them shorter or larger.</source>
        <translation>Las columnas son inestables %1: el índice de estabilidad es %2, y con 1 el solo peso las vuelca. Hágalas más cortas o de mayor sección.</translation>
    </message>
    <message>
        <source>The columns seem to be swapped: column %1 rises as periods do, and column %2 does not. Put the periods first, or caption them “period”.</source>
        <translation>Las columnas parecen intercambiadas: la %1 crece como los periodos, y la %2 no. Ponga primero los periodos, o titúlelos «periodo».</translation>
    </message>
    <message>
        <source>The columns' effective inertia over the gross one. García takes 1; less allows for cracking.</source>
        <translation>La inercia efectiva de las columnas entre la bruta. García toma 1; un valor menor considera el agrietamiento.</translation>
    </message>
    <message>
        <source>The comma could be a decimal mark or could part two columns. Save the file with decimal points.</source>
        <translation>La coma puede ser un signo decimal o separar dos columnas. Guarde el archivo con punto decimal.</translation>
    </message>
    <message>
        <source>The compressive strength, which scales the shear stresses of level 1.</source>
        <translation>La resistencia a compresión, que escala los esfuerzos cortantes del nivel 1.</translation>
    </message>
    <message>
        <source>The concrete's modulus is too low for Mander's curve to peak at a strain of 0.002, so the peak strain is raised to %1.</source>
        <translation>El módulo del concreto es demasiado bajo para que la curva de Mander tenga su máximo en 0.002, así que esa deformación se aumenta a %1.</translation>
    </message>
    <message>
        <source>The confinement of the walls, which a hollow pier needs above an axial ratio of 0.2.</source>
        <translation>El confinamiento de las paredes, que una pila hueca necesita con una relación axial mayor que 0.2.</translation>
    </message>
    <message>
        <source>The confining pressure is %1 of f′c, beyond the 30 % that Mander's model covers. The confined strength is taken at 30 %.</source>
        <translation>La presión de confinamiento es %1 de f′c, más del 30 % que cubre el modelo de Mander. La resistencia confinada se toma al 30 %.</translation>
    </message>
    <message>
        <source>The confining pressure was set by the user, and not worked out from the hoops.</source>
        <translation>La presión de confinamiento la dio el usuario; no se calculó a partir de los estribos.</translation>
    </message>
    <message>
        <source>The core is not wholly within the concrete.</source>
        <translation>El núcleo no está por completo dentro del concreto.</translation>
    </message>
    <message>
        <source>The corners in order, in either sense.</source>
        <translation>Las esquinas en orden, en cualquier sentido.</translation>
    </message>
    <message>
        <source>The count and the time step cannot be read.</source>
        <translation>No se pueden leer el número de muestras ni el intervalo de tiempo.</translation>
    </message>
    <message>
        <source>The cover takes half of the section or more.</source>
        <translation>El recubrimiento ocupa la mitad de la sección o más.</translation>
    </message>
    <message>
        <source>The cracks are opening, so the stiffness has dropped.</source>
        <translation>Las grietas se abren, y por eso la rigidez ha bajado.</translation>
    </message>
    <message>
        <source>The criteria confine columns with round hoops. Rectangular ties need the owner's approval.</source>
        <translation>Los criterios confinan las columnas con aros circulares. Los estribos rectangulares necesitan la aprobación del propietario.</translation>
    </message>
    <message>
        <source>The curve that is fitted to the acceleration and taken off it. A straight line or more brings the ground back to rest.</source>
        <translation>La curva que se ajusta a la aceleración y se le resta. Con una recta o más, el terreno vuelve al reposo.</translation>
    </message>
    <message>
        <source>The damping must be from 0 to 100 %, and it is %1.</source>
        <translation>El amortiguamiento debe estar entre 0 y 100 %, y es %1.</translation>
    </message>
    <message>
        <source>The day of the visit.</source>
        <translation>El día de la visita.</translation>
    </message>
    <message>
        <source>The deck gives the top %1 of the base's moment %2. The pier is checked as a cantilever, but its shear doubles if the top yields too.</source>
        <translation>El tablero da a la cabeza %1 del momento de la base %2. La pila se revisa como voladizo, pero su cortante se duplica si la cabeza también fluye.</translation>
    </message>
    <message>
        <source>The deck is one straight, continuous, elastic beam. The abutments hold it vertically and against roll. Columns are elastic with their cracked rigidity, and caps and footings are rigid. All supports move with the same ground. Modes are combined by CQC at 5 % of damping. Dead loads and shears are those of all a pier's columns, and EI is that of one.</source>
        <translation>El tablero es una viga recta, continua y elástica. Los estribos lo sujetan verticalmente y contra el giro sobre su eje. Las columnas son elásticas con su rigidez agrietada, y los cabezales y las zapatas son rígidos. Todos los apoyos se mueven con el mismo terreno. Los modos se combinan por CQC con 5 % de amortiguamiento. Las cargas muertas y los cortantes son los de todas las columnas de una pila, y EI es la de una.</translation>
    </message>
    <message>
        <source>The deck, the bearings and the abutments, and the moments that dead load, creep and temperature give the piers.</source>
        <translation>El tablero, los aparatos de apoyo y los estribos del puente, y los momentos que la carga muerta, el flujo plástico y la temperatura dan a las pilas.</translation>
    </message>
    <message>
        <source>The depth over which its sides bear on firm soil.</source>
        <translation>La profundidad en que sus lados se apoyan en suelo firme.</translation>
    </message>
    <message>
        <source>The design spectrum that the code's rule holds the records to.</source>
        <translation>El espectro de diseño con que la regla de la norma compara los registros.</translation>
    </message>
    <message>
        <source>The diameters or depths to try: a list, or from:to:count.</source>
        <translation>Los diámetros o peraltes por probar: una lista, o desde:hasta:cantidad.</translation>
    </message>
    <message>
        <source>The diameters that the bars may have. Names such as #8; #10 may be typed.</source>
        <translation>Los diámetros que pueden tener las barras. Pueden escribirse nombres como #8; #10.</translation>
    </message>
    <message>
        <source>The diameters that the hoops may have. Names such as #4; #5 may be typed.</source>
        <translation>Los diámetros que pueden tener los estribos. Pueden escribirse nombres como #4; #5.</translation>
    </message>
    <message>
        <source>The dispersion is that of the logarithm, from record to record only: it leaves out the uncertainty of the model and of the limits.</source>
        <translation>La dispersión es la del logaritmo, solo de registro a registro: no incluye la incertidumbre del modelo ni la de los límites.</translation>
    </message>
    <message>
        <source>The dispersion is that of the logarithm, from record to record. That of a damage state, whose curve is dashed, also has the scatter of tested columns.</source>
        <translation>La dispersión es la del logaritmo, de registro a registro. La de un estado de daño, cuya curva es discontinua, incluye además la de las columnas ensayadas.</translation>
    </message>
    <message>
        <source>The displacement at each period, at 5 % damping. Give these or accelerations.</source>
        <translation>El desplazamiento en cada periodo, con 5 % de amortiguamiento. Dé estos o las aceleraciones.</translation>
    </message>
    <message>
        <source>The displacement capacity of the hinges, which this code takes for granted.</source>
        <translation>La capacidad de desplazamiento de las articulaciones, que esta norma da por hecha.</translation>
    </message>
    <message>
        <source>The displacement capacity rests on a confinement of your own, and not on the code's.</source>
        <translation>La capacidad de desplazamiento se apoya en un confinamiento propio, y no en el de la norma.</translation>
    </message>
    <message>
        <source>The displacement no longer grows, and yet each cycle is weaker than the last: the energy that the column dissipates wears it out. Clough's rule would go on for ever.</source>
        <translation>El desplazamiento ya no crece y, aun así, cada ciclo es más débil que el anterior: la energía que disipa la columna la desgasta. La regla de Clough seguiría para siempre.</translation>
    </message>
    <message>
        <source>The displacement of the top in the last cycles.</source>
        <translation>El desplazamiento de la cabeza en los últimos ciclos.</translation>
    </message>
    <message>
        <source>The displacements at which the top turns back, in order.</source>
        <translation>Los desplazamientos en los que la cabeza cambia de sentido, en orden.</translation>
    </message>
    <message>
        <source>The displacements or the forces of the loop are all zero, or too large to be real.</source>
        <translation>Los desplazamientos o las fuerzas de los ciclos son todos cero, o demasiado grandes para ser reales.</translation>
    </message>
    <message>
        <source>The dissipated energy that would use up all the strength, over the yield force times the yield displacement.</source>
        <translation>La energía disipada que agotaría toda la resistencia, entre la fuerza de fluencia por el desplazamiento de fluencia.</translation>
    </message>
    <message>
        <source>The dominant period of the ground at the site.</source>
        <translation>El periodo dominante del terreno en el sitio.</translation>
    </message>
    <message>
        <source>The dominant period of the ground. The norm gives this spectrum from 0.5 s.</source>
        <translation>El periodo dominante del terreno. La norma da este espectro a partir de 0.5 s.</translation>
    </message>
    <message>
        <source>The drawing does not state its unit.</source>
        <translation>El dibujo no indica su unidad.</translation>
    </message>
    <message>
        <source>The drawing does not state its unit. Give it with --dxf-unit.</source>
        <translation>El dibujo no indica su unidad. Indíquela con --dxf-unit.</translation>
    </message>
    <message>
        <source>The drawing gives no bars, so those of the form are kept.</source>
        <translation>El dibujo no trae barras, así que se conservan las del formulario.</translation>
    </message>
    <message>
        <source>The drawing has more than %1 points. Save the section alone in a file of its own.</source>
        <translation>El dibujo tiene más de %1 puntos. Guarde la sección sola en un archivo aparte.</translation>
    </message>
    <message>
        <source>The drawing has no closed outline and no bars.</source>
        <translation>El dibujo no tiene contorno cerrado ni barras.</translation>
    </message>
    <message>
        <source>The drawing has no closed outline, so the present one is kept.</source>
        <translation>El dibujo no tiene contorno cerrado, así que se conserva el actual.</translation>
    </message>
    <message>
        <source>The drawing has too much in it: the limits are %1 closed figures and %2 bars. Check its unit, or save the section alone.</source>
        <translation>El dibujo contiene demasiado: los límites son %1 figuras cerradas y %2 barras. Revise su unidad, o guarde la sección sola.</translation>
    </message>
    <message>
        <source>The drawing holds more than %1 sections. Save one alone in a file of its own.</source>
        <translation>El dibujo contiene más de %1 secciones. Guarde una sola en un archivo aparte.</translation>
    </message>
    <message>
        <source>The drawing holds several sections. Which one is the column's?</source>
        <translation>El dibujo contiene varias secciones. ¿Cuál es la de la columna?</translation>
    </message>
    <message>
        <source>The ductility at failure under one push.</source>
        <translation>La ductilidad en la falla bajo carga monótona.</translation>
    </message>
    <message>
        <source>The ductility at failure under one push. If empty, it is the column's, or 10 when both the period and the strength are typed.</source>
        <translation>La ductilidad de falla ante carga monótona. Si se deja vacía, es la de la columna, o 10 cuando se escriben el periodo y la resistencia.</translation>
    </message>
    <message>
        <source>The ductility at which the column fails under one push.</source>
        <translation>La ductilidad a la que falla la columna ante carga monótona.</translation>
    </message>
    <message>
        <source>The ductility at which the envelope starts to fall.</source>
        <translation>La ductilidad a la que la envolvente empieza a caer.</translation>
    </message>
    <message>
        <source>The ductility at which the hardening ends.</source>
        <translation>La ductilidad a la que termina el endurecimiento.</translation>
    </message>
    <message>
        <source>The ductility index, if it is known: up to 2 for a wall that fails in bending.</source>
        <translation>El índice de ductilidad, si se conoce: hasta 2 para un muro que falla por flexión.</translation>
    </message>
    <message>
        <source>The ductility of %1 is beyond %2, up to which the slopes were fitted.</source>
        <translation>La ductilidad de %1 pasa de %2, hasta donde se ajustaron las pendientes.</translation>
    </message>
    <message>
        <source>The effective stress is above the tendons' yield stress, %1.</source>
        <translation>El esfuerzo efectivo supera el de fluencia de los tendones, %1.</translation>
    </message>
    <message>
        <source>The elastoplastic pier dissipates %1, for a damping of %2.</source>
        <translation>La pila elastoplástica disipa %1, con un amortiguamiento de %2.</translation>
    </message>
    <message>
        <source>The end of the range over which the spectra are compared.</source>
        <translation>El final del intervalo en que se comparan los espectros.</translation>
    </message>
    <message>
        <source>The example of Rivera and Meli (2008). A synthetic motion stands in for the 1985 SCT record, and the layout of the bars is assumed.</source>
        <translation>El ejemplo de Rivera y Meli (2008). Un movimiento sintético sustituye al registro SCT de 1985, y el arreglo de las barras es supuesto.</translation>
    </message>
    <message>
        <source>The exercises were not written</source>
        <translation>No se escribieron los ejercicios</translation>
    </message>
    <message>
        <source>The expected failure is extrapolated: %1 is %2, and the tests ran from %3 to %4.</source>
        <translation>La falla esperada es una extrapolación: %1 es %2, y los ensayos fueron de %3 a %4.</translation>
    </message>
    <message>
        <source>The expected failure is extrapolated: no tested column had a lap.</source>
        <translation>La falla esperada es una extrapolación: ninguna columna ensayada tenía traslape.</translation>
    </message>
    <message>
        <source>The expected failure is extrapolated: no tested column had tendons.</source>
        <translation>La falla esperada es una extrapolación: ninguna columna ensayada tenía tendones.</translation>
    </message>
    <message>
        <source>The expected failure is extrapolated: the tested columns were solid circles and rectangles, bent about an axis of their own.</source>
        <translation>La falla esperada es una extrapolación: las columnas ensayadas eran círculos y rectángulos macizos, flexionados respecto a un eje propio.</translation>
    </message>
    <message>
        <source>The extreme fibre is at a strain of 0.003. The stress block (unverified) is %1 over %2 of the depth to the neutral axis, with bars that do not harden. The diagram by fibres uses the laws above. Neither has a reduction factor.</source>
        <translation>La fibra extrema tiene una deformación de 0.003. El bloque de esfuerzos (sin verificar) es de %1 sobre %2 de la profundidad del eje neutro, con barras sin endurecimiento. El diagrama por fibras usa las leyes anteriores. Ninguno lleva factor de resistencia.</translation>
    </message>
    <message>
        <source>The face of the void reaches a strain of %1 at a displacement of %2. It may spall inward there, which ends the ductility of a thin wall.</source>
        <translation>La cara del hueco alcanza una deformación de %1 con un desplazamiento de %2. Ahí puede desprenderse hacia dentro, lo que acaba con la ductilidad de una pared delgada.</translation>
    </message>
    <message>
        <source>The fibre column is being shaken, and its result will replace this one.</source>
        <translation>La columna de fibras se está analizando, y su resultado sustituirá a este.</translation>
    </message>
    <message>
        <source>The fibre column is cycled to growing peaks. η = 1 − Ed/ET, where Ed is the area under the envelope up to a peak, less what unloading gives back, and ET is the same at failure.</source>
        <translation>La columna de fibras se somete a ciclos crecientes. η = 1 − Ed/ET, donde Ed es el área bajo la envolvente hasta un máximo, menos lo que devuelve la descarga, y ET es lo mismo en la falla.</translation>
    </message>
    <message>
        <source>The fibre column stands alone on a rigid foundation, with the same ends and mass in both directions.</source>
        <translation>La columna de fibras está aislada sobre una cimentación rígida, con los mismos extremos y masa en ambas direcciones.</translation>
    </message>
    <message>
        <source>The fibre model ends at %1, far past any real column.</source>
        <translation>El modelo de fibras termina en %1, mucho más allá de cualquier columna real.</translation>
    </message>
    <message>
        <source>The fibre section cannot carry the axial load.</source>
        <translation>La sección de fibras no puede soportar la carga axial.</translation>
    </message>
    <message>
        <source>The figure taken for the outline lies %1 from the bars, which is an unusual cover. Check that it is not a hoop or a frame.</source>
        <translation>La figura tomada como contorno queda a %1 de las barras, un recubrimiento inusual. Compruebe que no sea un estribo ni un marco.</translation>
    </message>
    <message>
        <source>The file announces %1 points, and holds %2.</source>
        <translation>El archivo anuncia %1 puntos y contiene %2.</translation>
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
        <source>The file does not say whether they are accelerations or displacements.</source>
        <translation>El archivo no dice si son aceleraciones o desplazamientos.</translation>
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
        <source>The file does not tell the units of displacement and force, so they must be given.</source>
        <translation>El archivo no indica las unidades del desplazamiento y de la fuerza, así que deben darse.</translation>
    </message>
    <message>
        <source>The file has %1 channels. Choose the one to write with --channel.</source>
        <translation>El archivo tiene %1 canales. Elija con --channel el que se escribirá.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 channels.</source>
        <translation>El archivo excede el límite de %1 canales.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 lines.</source>
        <translation>El archivo supera el límite de %1 líneas.</translation>
    </message>
    <message>
        <source>The file holds a digitiser's counts, and no StationXML file beside it gives their gain.</source>
        <translation>El archivo contiene cuentas de un digitalizador, y ningún archivo StationXML junto a él da su ganancia.</translation>
    </message>
    <message>
        <source>The file holds no accelerations.</source>
        <translation>El archivo no contiene aceleraciones.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers.</source>
        <translation>El archivo no contiene filas de números.</translation>
    </message>
    <message>
        <source>The file is cut short, and its last record was left out.</source>
        <translation>El archivo está truncado, y se omitió su último bloque.</translation>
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
        <source>The file is not in UTF-8, and was read as Western text. If “%1” is wrong, save the file as UTF-8. Its numbers are not affected.</source>
        <translation>El archivo no está en UTF-8 y se leyó como texto occidental. Si «%1» es incorrecto, guarde el archivo en UTF-8. Sus números no se ven afectados.</translation>
    </message>
    <message>
        <source>The file states neither its time step nor its unit.</source>
        <translation>El archivo no indica su intervalo de tiempo ni su unidad.</translation>
    </message>
    <message>
        <source>The first %1 of %2 load cases</source>
        <translation>Los primeros %1 de %2 casos de carga</translation>
    </message>
    <message>
        <source>The folder %1 cannot be read: %2.</source>
        <translation>No se puede leer la carpeta %1: %2.</translation>
    </message>
    <message>
        <source>The folder holds more than the limit of %1 files. Choose one inside it.</source>
        <translation>La carpeta excede el límite de %1 archivos. Elija una de sus subcarpetas.</translation>
    </message>
    <message>
        <source>The folder of %1 does not exist.</source>
        <translation>La carpeta de %1 no existe.</translation>
    </message>
    <message>
        <source>The footing is more than four times as long as it is wide, or deeper than it is wide. Its stiffness is then only a rough estimate.</source>
        <translation>La zapata es más de cuatro veces más larga que ancha, o más profunda que ancha. Su rigidez es entonces solo una estimación burda.</translation>
    </message>
    <message>
        <source>The footing, its piles and the soil.</source>
        <translation>La zapata, sus pilotes y el suelo.</translation>
    </message>
    <message>
        <source>The force that is drawn along the members.</source>
        <translation>El elemento mecánico que se dibuja a lo largo de los elementos.</translation>
    </message>
    <message>
        <source>The forces come from the fibres. The mass and the viscous damping are those of the column's oscillator.</source>
        <translation>Las fuerzas provienen de las fibras. La masa y el amortiguamiento viscoso son los del oscilador de la columna.</translation>
    </message>
    <message>
        <source>The forces opposed the displacements, so their sign was reversed.</source>
        <translation>Las fuerzas se oponían a los desplazamientos, así que se invirtió su signo.</translation>
    </message>
    <message>
        <source>The formula for the crack was checked on a small beam. A deep section spreads its rotation over more cracks, so a given width may mean more damage than is shown. Set nf from the cracks on the column.</source>
        <translation>La fórmula de la grieta se comprobó en una viga pequeña. Una sección peraltada reparte su giro en más grietas, así que un ancho dado puede indicar más daño del que se muestra. Fije nf con las grietas de la columna.</translation>
    </message>
    <message>
        <source>The formula gives a hinge longer than the column, so the column's height is used.</source>
        <translation>La fórmula da una articulación más larga que la columna, así que se usa la altura de la columna.</translation>
    </message>
    <message>
        <source>The formulas</source>
        <translation>Las fórmulas</translation>
    </message>
    <message>
        <source>The formulas were fitted on soft soil with a period near 2 s, and this soil's is %1.</source>
        <translation>Las fórmulas se ajustaron en suelo blando con periodo cercano a 2 s, y el de este suelo es %1.</translation>
    </message>
    <message>
        <source>The foundation.</source>
        <translation>La cimentación.</translation>
    </message>
    <message>
        <source>The frame program's strong axis (M3 with V2, or Moment-y with Shear-z) was taken as bending along the depth.</source>
        <translation>El eje fuerte del programa de análisis (M3 con V2, o Moment-y con Shear-z) se tomó como flexión a lo largo del peralte.</translation>
    </message>
    <message>
        <source>The friction of the sliding bearing, which pulls the pier along.</source>
        <translation>La fricción del apoyo deslizante, que arrastra la pila.</translation>
    </message>
    <message>
        <source>The gain must be a positive number of counts.</source>
        <translation>La ganancia debe ser un número positivo de cuentas.</translation>
    </message>
    <message>
        <source>The governing check, faint where it fails and empty where the bars do not fit</source>
        <translation>La revisión que rige: tenue donde no cumple, y vacía donde las barras no caben</translation>
    </message>
    <message>
        <source>The ground has cracked, slid or thrown up sand</source>
        <translation>El terreno se agrietó, se deslizó o expulsó arena</translation>
    </message>
    <message>
        <source>The ground sways gently every 2 s. The pier of that period gains a little with each cycle, and soon moves the most. Slide the period of the ground to wake the others.</source>
        <translation>El terreno se mece suavemente cada 2 s. La pila con ese periodo gana un poco en cada ciclo y pronto es la que más se mueve. Deslice el periodo del terreno para despertar a las otras.</translation>
    </message>
    <message>
        <source>The ground's displacement is integrated from the records. A record with a drifting baseline overstates it, and with it the demand.</source>
        <translation>El desplazamiento del terreno se integra de los registros. Un registro con la línea base desviada lo sobrestima, y con él la demanda.</translation>
    </message>
    <message>
        <source>The ground's peak in the survival earthquake. Left empty, it is that of the records.</source>
        <translation>El máximo del terreno en el sismo de supervivencia. Si se deja vacío, es el de los registros.</translation>
    </message>
    <message>
        <source>The guide was written for buildings, whose members share the load through a rigid floor. Judge each pier of a bridge by its own damage as well.</source>
        <translation>La guía se escribió para edificios, cuyos elementos se reparten la carga mediante un piso rígido. Juzgue además cada pila de un puente por su propio daño.</translation>
    </message>
    <message>
        <source>The hand's history is damaged. Clear it to start again.</source>
        <translation>La historia de la mano está dañada. Empiece con una pila nueva.</translation>
    </message>
    <message>
        <source>The header counts %1 accelerations, velocities and displacements, and the file holds %2. They cannot be told apart.</source>
        <translation>El encabezado cuenta %1 aceleraciones, velocidades y desplazamientos, y el archivo contiene %2. No se pueden distinguir.</translation>
    </message>
    <message>
        <source>The header implies nm/s², in which the peak of %1 is too small to be true.</source>
        <translation>El encabezado implica nm/s², unidad en la que el máximo de %1 es demasiado pequeño para ser cierto.</translation>
    </message>
    <message>
        <source>The header is incomplete: %1 cannot be found.</source>
        <translation>El encabezado está incompleto: no se encuentra %1.</translation>
    </message>
    <message>
        <source>The header lists no channels.</source>
        <translation>El encabezado no enumera ningún canal.</translation>
    </message>
    <message>
        <source>The height of the loop over the strength: 0 dissipates nothing, 1 just recentres.</source>
        <translation>La altura del ciclo entre la resistencia: 0 no disipa nada, 1 apenas se recentra.</translation>
    </message>
    <message>
        <source>The history is longer than the %1 frames that the Lab can hold.</source>
        <translation>La historia es más larga que los %1 cuadros que caben en el Laboratorio.</translation>
    </message>
    <message>
        <source>The hoops are %1 bar diameters apart, beyond the range of the formula for bar buckling. Its floor of 0.02 is used, and may be unsafe.</source>
        <translation>Los estribos están a %1 diámetros de barra, fuera del intervalo de la fórmula de pandeo. Se usa su mínimo de 0.02, que puede ser inseguro.</translation>
    </message>
    <message>
        <source>The hoops are chosen by the smaller of the paper's formula and the section analysis, or by the formula alone.</source>
        <translation>Los estribos se eligen con el menor valor entre la fórmula del artículo y el análisis de la sección, o solo con la fórmula.</translation>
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
        <source>The horizontal component at right angles to the chosen one. It turns too.</source>
        <translation>La componente horizontal perpendicular a la elegida. También gira.</translation>
    </message>
    <message>
        <source>The horizontal component at right angles to the chosen one. The two shake a pier together.</source>
        <translation>La componente horizontal perpendicular a la elegida. Las dos sacuden la pila a la vez.</translation>
    </message>
    <message>
        <source>The horizontal force that moves the footing by a unit of length.</source>
        <translation>La fuerza horizontal que desplaza la zapata una unidad de longitud.</translation>
    </message>
    <message>
        <source>The inner face passes a strain of %1 at %2. The capacity beyond that needs ties through the wall, to hold the inner hoops.</source>
        <translation>La cara interior rebasa una deformación de %1 en %2. La capacidad más allá de ese punto requiere grapas a través de la pared, que retengan los estribos interiores.</translation>
    </message>
    <message>
        <source>The input along the horizontal axis.</source>
        <translation>El dato que va en el eje horizontal.</translation>
    </message>
    <message>
        <source>The input that gets a curve, and a row of the map, for each of its values.</source>
        <translation>El dato que recibe una curva, y una fila del mapa, por cada uno de sus valores.</translation>
    </message>
    <message>
        <source>The inspection has no members.</source>
        <translation>La inspección no tiene elementos.</translation>
    </message>
    <message>
        <source>The intact column collapses under the faintest motion.</source>
        <translation>La columna intacta colapsa con el movimiento más débil.</translation>
    </message>
    <message>
        <source>The laboratory's experiments with hysteresis take no part in any verdict.</source>
        <translation>Los experimentos de histéresis del laboratorio no intervienen en ningún dictamen.</translation>
    </message>
    <message>
        <source>The language of the report, whatever that of the window.</source>
        <translation>El idioma del informe, sea cual sea el de la ventana.</translation>
    </message>
    <message>
        <source>The lap at the base may slip from a displacement of %1 on. This curve takes it to hold.</source>
        <translation>El traslape de la base puede deslizar a partir de un desplazamiento de %1. Esta curva supone que resiste.</translation>
    </message>
    <message>
        <source>The largest</source>
        <translation>El máximo</translation>
    </message>
    <message>
        <source>The least factor must not exceed the greatest.</source>
        <translation>El factor mínimo no debe superar al máximo.</translation>
    </message>
    <message>
        <source>The least steel ratio allowed, 0.48 %, already serves, so the section could shrink. The method does not check strength under gravity loads.</source>
        <translation>La cuantía mínima permitida, 0.48 %, ya basta, así que la sección podría reducirse. El método no revisa la resistencia ante cargas gravitacionales.</translation>
    </message>
    <message>
        <source>The length over which all the bars are lapped at the base. Leave it empty if they run through the hinge.</source>
        <translation>La longitud en que se traslapan todas las barras en la base. Déjela vacía si son continuas en la articulación.</translation>
    </message>
    <message>
        <source>The level of damage. If the crack's width gives a worse one, that counts.</source>
        <translation>El nivel de daño. Si el ancho de la grieta da uno peor, cuenta ese.</translation>
    </message>
    <message>
        <source>The levels and their η are those of the Japanese JBDPA guide, which was written for buildings. Judge each pier by its own damage as well.</source>
        <translation>Los niveles y sus η son los de la guía japonesa de la JBDPA, escrita para edificios. Juzgue además cada pila por su propio daño.</translation>
    </message>
    <message>
        <source>The limit in an earthquake seven times weaker. García prints none; 0.4 % is the norm's for buildings with detached walls (unverified).</source>
        <translation>El límite ante un sismo siete veces menor. García no lo da; 0.4 % es el de la norma para edificios con muros desligados (sin verificar).</translation>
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
        <source>The load case or combination that is drawn.</source>
        <translation>El caso de carga o la combinación que se dibuja.</translation>
    </message>
    <message>
        <source>The load cases that are in no combination: %1.</source>
        <translation>Los casos de carga que no están en ninguna combinación: %1.</translation>
    </message>
    <message>
        <source>The load factor for dead and live load alone.</source>
        <translation>El factor de carga para carga muerta y viva solas.</translation>
    </message>
    <message>
        <source>The load factor for every load in a combination with the earthquake.</source>
        <translation>El factor de carga para todas las cargas de una combinación con sismo.</translation>
    </message>
    <message>
        <source>The loops as CSV…</source>
        <translation>Los ciclos en CSV…</translation>
    </message>
    <message>
        <source>The loops as PDF…</source>
        <translation>Los ciclos en PDF…</translation>
    </message>
    <message>
        <source>The loops as PNG…</source>
        <translation>Los ciclos en PNG…</translation>
    </message>
    <message>
        <source>The low cut must be below the high cut.</source>
        <translation>El corte inferior debe ser menor que el superior.</translation>
    </message>
    <message>
        <source>The mass that moves with the top of the column. Left empty, it is the axial load over g.</source>
        <translation>La masa que se mueve con la cabeza de la columna. Si se deja vacía, es la carga axial entre g.</translation>
    </message>
    <message>
        <source>The match is poor: the error reaches %1, and is %2 on average. Try a narrower range, or a record whose spectrum is nearer the target.</source>
        <translation>El ajuste es deficiente: el error llega al %1, y es del %2 en promedio. Pruebe un intervalo más estrecho, o un registro de espectro más cercano al objetivo.</translation>
    </message>
    <message>
        <source>The mean</source>
        <translation>La media</translation>
    </message>
    <message>
        <source>The mean unfactored load at the base of one column, own weight included. Left empty, it follows from the spans.</source>
        <translation>La carga media sin factorizar en la base de una columna, con su peso propio. Si se deja vacía, resulta de los claros.</translation>
    </message>
    <message>
        <source>The measured loop is damaged. Load it again.</source>
        <translation>Los ciclos medidos están dañados. Cárguelos de nuevo.</translation>
    </message>
    <message>
        <source>The measured path</source>
        <translation>La trayectoria medida</translation>
    </message>
    <message>
        <source>The measures and the spectra are those of the records after processing and scaling.</source>
        <translation>Las medidas y los espectros son los de los registros ya procesados y escalados.</translation>
    </message>
    <message>
        <source>The miniSEED record at byte %1 is damaged.</source>
        <translation>El bloque miniSEED del byte %1 está dañado.</translation>
    </message>
    <message>
        <source>The mode that swings in the drawing.</source>
        <translation>El modo que oscila en el dibujo.</translation>
    </message>
    <message>
        <source>The model does not yield before it collapses, so there are no slopes to fit.</source>
        <translation>El modelo no fluye antes de colapsar, así que no hay pendientes que ajustar.</translation>
    </message>
    <message>
        <source>The model that the cursor follows</source>
        <translation>El modelo al que sigue el cursor</translation>
    </message>
    <message>
        <source>The model that the verdict's records shake. The fibre column is the nearer to tests; while it is worked out, the window shows the rule's result.</source>
        <translation>El modelo sobre el que actúan los registros del dictamen. La columna de fibras se acerca más a los ensayos; mientras se calcula, la ventana muestra el resultado de la regla.</translation>
    </message>
    <message>
        <source>The model whose curves the cursor follows.</source>
        <translation>El modelo cuyas curvas sigue el cursor.</translation>
    </message>
    <message>
        <source>The modes reach only %1 of the mass %2, and not 90 %.</source>
        <translation>Los modos alcanzan solo %1 de la masa %2, y no el 90 %.</translation>
    </message>
    <message>
        <source>The moment that turns the footing by one radian.</source>
        <translation>El momento que gira la zapata un radián.</translation>
    </message>
    <message>
        <source>The most bars that the cap beam can take</source>
        <translation>El mayor acero que admite el cabezal</translation>
    </message>
    <message>
        <source>The most shear that the cap beam can take</source>
        <translation>El mayor cortante que admite el cabezal</translation>
    </message>
    <message>
        <source>The most that hoops may carry, in ksi</source>
        <translation>Lo más que pueden tomar los estribos, en ksi</translation>
    </message>
    <message>
        <source>The name must end in %1 or %2.</source>
        <translation>El nombre debe terminar en %1 o %2.</translation>
    </message>
    <message>
        <source>The name must end in .cimbra or .json.</source>
        <translation>El nombre debe terminar en .cimbra o .json.</translation>
    </message>
    <message>
        <source>The name must end in .csv or .AT2.</source>
        <translation>El nombre debe terminar en .csv o .AT2.</translation>
    </message>
    <message>
        <source>The name of a script for OpenSees must end in .tcl or .py.</source>
        <translation>El nombre de un script para OpenSees debe terminar en .tcl o .py.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>El anidamiento supera el límite de %1 niveles.</translation>
    </message>
    <message>
        <source>The number of analyses on each curve.</source>
        <translation>El número de análisis de cada curva.</translation>
    </message>
    <message>
        <source>The number of records is only %1. With fewer than %2, the medians are rough and the scatter is understated.</source>
        <translation>El número de registros es solo %1. Con menos de %2, las medianas son burdas y la dispersión se subestima.</translation>
    </message>
    <message>
        <source>The numbered trials follow the paper's iteration, which may swing without settling. The result is solved apart from them, as the least ratio of the whole range that passes.</source>
        <translation>Los tanteos numerados siguen la iteración del artículo, que puede oscilar sin converger. El resultado se resuelve aparte, como la menor cuantía de todo el intervalo que cumple.</translation>
    </message>
    <message>
        <source>The one that recentres. Its peak is no smaller, but it is the lean that is left which closes a bridge, and is hard to mend.</source>
        <translation>El que se autocentra. Su desplazamiento máximo no es menor, pero lo que cierra un puente, y cuesta reparar, es el desplomo que queda.</translation>
    </message>
    <message>
        <source>The only column of numbers keeps rising, as time does and no earthquake.</source>
        <translation>La única columna de números siempre crece, como el tiempo y no como un sismo.</translation>
    </message>
    <message>
        <source>The open project is unchanged.</source>
        <translation>El proyecto abierto no cambió.</translation>
    </message>
    <message>
        <source>The ordinate at 0.2 s, with the site's factor.</source>
        <translation>La ordenada en 0.2 s, con el factor del sitio.</translation>
    </message>
    <message>
        <source>The ordinate at 1 s, with the site's factor.</source>
        <translation>La ordenada en 1 s, con el factor del sitio.</translation>
    </message>
    <message>
        <source>The ordinates need a unit of acceleration or of length, such as g, cm/s2 or mm.</source>
        <translation>Las ordenadas necesitan una unidad de aceleración o de longitud, como g, cm/s2 o mm.</translation>
    </message>
    <message>
        <source>The original was not consulted.</source>
        <translation>No se consultó el original.</translation>
    </message>
    <message>
        <source>The outer girders miss the cap beam: they are %1 apart, and it measures %2.</source>
        <translation>Las trabes exteriores quedan fuera del cabezal: distan %1, y este mide %2.</translation>
    </message>
    <message>
        <source>The outline crosses or touches itself or a hole, at (%1, %2).</source>
        <translation>El contorno se cruza o se toca consigo mismo o con un hueco, en (%1, %2).</translation>
    </message>
    <message>
        <source>The outline does not close: it has a gap of %1 at (%2, %3) of the drawing.</source>
        <translation>El contorno no cierra: tiene una abertura de %1 en (%2, %3) del dibujo.</translation>
    </message>
    <message>
        <source>The outline is too thin for its cover, hoops and bars.</source>
        <translation>El contorno es demasiado delgado para su recubrimiento, estribos y barras.</translation>
    </message>
    <message>
        <source>The outline measures %1 by %2, outside the range from %3 to %4. Check its unit.</source>
        <translation>El contorno mide %1 por %2, fuera del intervalo de %3 a %4. Revise su unidad.</translation>
    </message>
    <message>
        <source>The pairs of records were not held to a design spectrum. A project with a target spectrum does that.</source>
        <translation>Los pares de registros no se compararon con un espectro de diseño. Un proyecto con espectro objetivo sí lo hace.</translation>
    </message>
    <message>
        <source>The path needs more than the limit of %1 steps.</source>
        <translation>La trayectoria requiere más del límite de %1 pasos.</translation>
    </message>
    <message>
        <source>The peak does not settle</source>
        <translation>El máximo no converge</translation>
    </message>
    <message>
        <source>The peaks are of the same order whatever the strength, so the weaker pier needs much more ductility. Its bars and its footing cost less, but its hinge must be well confined, and it is damaged more.</source>
        <translation>Los máximos son del mismo orden con cualquier resistencia, así que la pila más débil necesita mucha más ductilidad. Sus barras y su zapata cuestan menos, pero su articulación debe confinarse bien, y se daña más.</translation>
    </message>
    <message>
        <source>The period at which the ground shakes most.</source>
        <translation>El periodo con el que más vibra el terreno.</translation>
    </message>
    <message>
        <source>The period is %1 times that of the soil. The formulas were fitted from 0.125 to 2 times.</source>
        <translation>El periodo es %1 veces el del suelo. Las fórmulas se ajustaron de 0.125 a 2 veces.</translation>
    </message>
    <message>
        <source>The period is %1, and the correction ψ vanishes at 5.2 s. Stiffen the column, or take the demand of Ordaz and Pérez.</source>
        <translation>El periodo es %1, y la corrección ψ se anula en 5.2 s. Rigidice la columna, o tome la demanda de Ordaz y Pérez.</translation>
    </message>
    <message>
        <source>The period is %1. Beyond 3 s the correction ψ more than doubles the demand, on its way to zero at 5.2 s. Compare with a time history.</source>
        <translation>El periodo es %1. Más allá de 3 s la corrección ψ aumenta la demanda a más del doble, y se anula en 5.2 s. Compare con un análisis paso a paso.</translation>
    </message>
    <message>
        <source>The period is %1. The rule of equal displacements holds from 0.7 to 3 s: check this column by time history.</source>
        <translation>El periodo es %1. La regla de iguales desplazamientos vale de 0.7 a 3 s: revise esta columna paso a paso.</translation>
    </message>
    <message>
        <source>The periods must be in the order Ta, Tb, Tc.</source>
        <translation>Los periodos deben ir en el orden Ta, Tb, Tc.</translation>
    </message>
    <message>
        <source>The periods must rise, but %1 follows %2.</source>
        <translation>Los periodos deben crecer, pero %1 sigue a %2.</translation>
    </message>
    <message>
        <source>The periods of the table's rows, rising.</source>
        <translation>Los periodos de las filas de la tabla, en orden creciente.</translation>
    </message>
    <message>
        <source>The pictures are 16 wide to 9 high.</source>
        <translation>Las imágenes miden 16 de ancho por 9 de alto.</translation>
    </message>
    <message>
        <source>The pier and its loop. Arrow keys push it, and the space bar lets go.</source>
        <translation>La pila y sus ciclos. Las flechas la empujan y la barra espaciadora la suelta.</translation>
    </message>
    <message>
        <source>The pier has load cases, and none of them was checked. Choose a code that combines them.</source>
        <translation>La pila tiene casos de carga y no se revisó ninguno. Elija una norma que los combine.</translation>
    </message>
    <message>
        <source>The pier is shorter than twice its depth, and the code's checks of diagonal tension and sliding are not made.</source>
        <translation>La pila es más corta que el doble de su peralte, y no se hacen las revisiones de la norma por tensión diagonal y deslizamiento.</translation>
    </message>
    <message>
        <source>The pier leans by %1. What lateral force makes it yield onward, and what force would make it yield back from there? What follows for a long earthquake?</source>
        <translation>La pila tiene un desplomo de %1. ¿Qué fuerza lateral la hace seguir fluyendo, y cuál la haría fluir de regreso desde ahí? ¿Qué se sigue para un sismo largo?</translation>
    </message>
    <message>
        <source>The pier that the pages show and edit.</source>
        <translation>La pila que las páginas muestran y editan.</translation>
    </message>
    <message>
        <source>The pier under the chosen record…</source>
        <translation>La pila bajo el registro elegido…</translation>
    </message>
    <message>
        <source>The pier's section…</source>
        <translation>La sección de la pila…</translation>
    </message>
    <message>
        <source>The piers in the bridge</source>
        <translation>Las pilas en el puente</translation>
    </message>
    <message>
        <source>The plateau cannot end before it starts, at %1.</source>
        <translation>La meseta no puede terminar antes de empezar, en %1.</translation>
    </message>
    <message>
        <source>The pressure at right angles to the first, where they differ.</source>
        <translation>La presión perpendicular a la primera, si son distintas.</translation>
    </message>
    <message>
        <source>The prestress closes the cracks and pulls it back toward the centre.</source>
        <translation>El presfuerzo cierra las grietas y la regresa hacia el centro.</translation>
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
        <source>The project has no pier called “%1”. Choose another.</source>
        <translation>El proyecto no tiene una pila llamada «%1». Elija otra.</translation>
    </message>
    <message>
        <source>The project has no record called “%1”. Choose another.</source>
        <translation>El proyecto no tiene un registro llamado «%1». Elija otro.</translation>
    </message>
    <message>
        <source>The project has no records yet. Drop a file here, choose Import, or add a synthetic motion.</source>
        <translation>El proyecto aún no tiene registros. Suelte aquí un archivo, elija Importar o añada un movimiento sintético.</translation>
    </message>
    <message>
        <source>The project has no site and code called “%1”. Choose another.</source>
        <translation>El proyecto no tiene un sitio y norma llamado «%1». Elija otro.</translation>
    </message>
    <message>
        <source>The project has nothing of that kind to export.</source>
        <translation>El proyecto no tiene nada de ese tipo que exportar.</translation>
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
        <source>The project's own</source>
        <translation>Los del proyecto</translation>
    </message>
    <message>
        <source>The project's records. Those in grey do not count in the verdict.</source>
        <translation>Los registros del proyecto. Los que están en gris no cuentan en el dictamen.</translation>
    </message>
    <message>
        <source>The pseudo-acceleration at each period, at 5 % damping. Give these or displacements.</source>
        <translation>La seudoaceleración en cada periodo, con 5 % de amortiguamiento. Dé estas o los desplazamientos.</translation>
    </message>
    <message>
        <source>The radius of gyration of the deck's mass about its own axis.</source>
        <translation>El radio de giro de la masa del tablero respecto a su propio eje.</translation>
    </message>
    <message>
        <source>The ratios to try. Each is rounded up to whole bars.</source>
        <translation>Las cuantías por probar. Cada una se redondea hacia arriba a barras enteras.</translation>
    </message>
    <message>
        <source>The record changed meanwhile. Match it again.</source>
        <translation>El registro cambió mientras tanto. Ajústelo de nuevo.</translation>
    </message>
    <message>
        <source>The record is scaled to this peak.</source>
        <translation>El registro se escala a este máximo.</translation>
    </message>
    <message>
        <source>The record that shakes the pier.</source>
        <translation>El registro que sacude la pila.</translation>
    </message>
    <message>
        <source>The record was resampled at %1, to hold the shortest period.</source>
        <translation>El registro se remuestreó a %1, para representar el periodo más corto.</translation>
    </message>
    <message>
        <source>The records changed meanwhile, so none was scaled.</source>
        <translation>Los registros cambiaron mientras tanto, así que no se escaló ninguno.</translation>
    </message>
    <message>
        <source>The records shake a hysteresis rule. The fibre column is nearer to tests, and may move more.</source>
        <translation>Los registros actúan sobre una regla de histéresis. La columna de fibras se acerca más a los ensayos, y puede desplazarse más.</translation>
    </message>
    <message>
        <source>The records shake the fibre column, with its model of failure.</source>
        <translation>Los registros actúan sobre la columna de fibras, con su modelo de falla.</translation>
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
        <source>The residual displacement of the top of the column from its base.</source>
        <translation>El desplazamiento residual de la cabeza de la columna respecto a su base.</translation>
    </message>
    <message>
        <source>The result that is plotted.</source>
        <translation>El resultado que se grafica.</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the table has %2 columns. A decimal comma needs semicolons between the cells.</source>
        <translation>La fila tiene %1 celdas, pero la tabla tiene %2 columnas. Con coma decimal, las celdas se separan con punto y coma.</translation>
    </message>
    <message>
        <source>The row has no damage level and no crack width. Write 0 for no damage.</source>
        <translation>La fila no tiene nivel de daño ni ancho de grieta. Escriba 0 si no hay daño.</translation>
    </message>
    <message>
        <source>The rule is that of %1. Whether the records suit the site's magnitudes, distances and ground is not checked.</source>
        <translation>La regla es la de %1. No se comprueba si los registros corresponden a las magnitudes, las distancias y el suelo del sitio.</translation>
    </message>
    <message>
        <source>The rule that is fitted to a column without tendons. The degrading one pinches and loses strength as tested columns do; Clough's never loses any to cycles.</source>
        <translation>La regla que se ajusta a una columna sin tendones. La regla con degradación se estrecha y pierde resistencia como las columnas ensayadas; la de Clough no la pierde con los ciclos.</translation>
    </message>
    <message>
        <source>The rules of any design code.</source>
        <translation>Las reglas de cualquier norma de diseño.</translation>
    </message>
    <message>
        <source>The rules that scale a smooth spectrum were fitted up to about 30 % damping, and more is used here. Records are recomputed at any damping.</source>
        <translation>Las reglas que escalan un espectro suavizado se ajustaron hasta cerca de 30 % de amortiguamiento, y aquí se usa más. Los registros se recalculan con cualquier amortiguamiento.</translation>
    </message>
    <message>
        <source>The rules used, and how each was verified</source>
        <translation>Las reglas usadas y cómo se verificó cada una</translation>
    </message>
    <message>
        <source>The same scales for every record, or each record scaled up step by step: an incremental dynamic analysis.</source>
        <translation>Las mismas escalas para todos los registros, o cada registro escalado paso a paso: un análisis dinámico incremental.</translation>
    </message>
    <message>
        <source>The same, over that of the gross section</source>
        <translation>La misma, entre la de la sección bruta</translation>
    </message>
    <message>
        <source>The same, where a tendon breaks</source>
        <translation>La misma, donde se rompe un tendón</translation>
    </message>
    <message>
        <source>The same, where the inner face spalls</source>
        <translation>La misma, donde se desprende la cara interior</translation>
    </message>
    <message>
        <source>The same, where the section fails, since no tested column was hollow</source>
        <translation>La misma, donde falla la sección, pues ninguna columna ensayada era hueca</translation>
    </message>
    <message>
        <source>The same, where the slip of the lap has taken a fifth</source>
        <translation>La misma, donde el deslizamiento del traslape ha quitado un quinto</translation>
    </message>
    <message>
        <source>The script uses OpenSees's nearest materials, with no model of failure, so its peaks differ somewhat from those of the fibre column here.</source>
        <translation>El script usa los materiales más parecidos de OpenSees, sin modelo de falla, así que sus máximos difieren algo de los de la columna de fibras de aquí.</translation>
    </message>
    <message>
        <source>The search found no sections with which every pier passes. These come nearest.</source>
        <translation>La búsqueda no halló secciones con las que cumplan todas las pilas. Estas son las más cercanas.</translation>
    </message>
    <message>
        <source>The section cannot carry an axial load of %1. It can carry from %2 (tension) to %3 (compression).</source>
        <translation>La sección no puede soportar una carga axial de %1. Soporta desde %2 (tensión) hasta %3 (compresión).</translation>
    </message>
    <message>
        <source>The section cracks before any lateral load, so the rule keeps its usual strength over cracking, %1.</source>
        <translation>La sección se agrieta antes de recibir carga lateral, por lo que la regla conserva su cociente usual entre resistencia y agrietamiento, %1.</translation>
    </message>
    <message>
        <source>The section fails before it reaches its nominal strain. The ultimate point stands for the nominal one.</source>
        <translation>La sección falla antes de alcanzar su deformación nominal. El punto último sustituye al nominal.</translation>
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
        <translation>La sección no tiene barras ni tendones.</translation>
    </message>
    <message>
        <source>The section is hollow. Its shear strength is that of its webs, but the buckling of a thin wall is not checked.</source>
        <translation>La sección es hueca. Su resistencia a cortante es la de sus almas, pero no se revisa el pandeo de una pared delgada.</translation>
    </message>
    <message>
        <source>The section is not symmetrical about the plane of bending. The neutral axis is held at its angle, which at the nominal point takes a further %1 about the other axis.</source>
        <translation>La sección no es simétrica respecto al plano de flexión. El eje neutro se mantiene en su ángulo, lo que en el punto nominal requiere además %1 alrededor del otro eje.</translation>
    </message>
    <message>
        <source>The section is not symmetrical. Pushed the other way, the column yields at %1 and fails at %2. A record is checked against the lesser displacement, but only the fibre column has both strengths.</source>
        <translation>La sección no es simétrica. Empujada en el otro sentido, la columna fluye con %1 y falla en %2. Un registro se compara con el menor desplazamiento, pero solo la columna de fibras tiene ambas resistencias.</translation>
    </message>
    <message>
        <source>The section must grow to a depth of %1, or shrink to %2.</source>
        <translation>La sección debe crecer a un peralte de %1, o reducirse a %2.</translation>
    </message>
    <message>
        <source>The section must grow: a depth of %1 would serve.</source>
        <translation>La sección debe crecer: serviría un peralte de %1.</translation>
    </message>
    <message>
        <source>The section must shrink, so that it yields later: a depth of %1 would serve.</source>
        <translation>La sección debe reducirse, para que fluya más tarde: serviría un peralte de %1.</translation>
    </message>
    <message>
        <source>The section of one member. For a wall, leave its end columns out.</source>
        <translation>La sección de un elemento. En un muro, excluya sus columnas de borde.</translation>
    </message>
    <message>
        <source>The seismic zone, B to D, and the soil: I firm, II intermediate, III soft.</source>
        <translation>La zona sísmica, de B a D, y el terreno: I firme, II intermedio, III blando.</translation>
    </message>
    <message>
        <source>The settings changed during the fit, so it was not applied.</source>
        <translation>Los datos cambiaron durante el ajuste, así que no se aplicó.</translation>
    </message>
    <message>
        <source>The shaft is less than %1 wider than the column, so the hinge may form below the ground. The check takes it at the column's base.</source>
        <translation>El pilote es menos de %1 más ancho que la columna, así que la articulación puede formarse bajo el terreno. La revisión la toma en la base de la columna.</translation>
    </message>
    <message>
        <source>The share of its capacity that the member has left.</source>
        <translation>La fracción de su capacidad que le queda al elemento.</translation>
    </message>
    <message>
        <source>The share of one direction's earthquake that acts with the whole of the other's.</source>
        <translation>La parte del sismo de una dirección que actúa con todo el de la otra.</translation>
    </message>
    <message>
        <source>The share of the initial stress that the losses leave. Used where the effective stress is left empty.</source>
        <translation>La fracción del esfuerzo inicial que queda tras las pérdidas. Se usa si el esfuerzo efectivo se deja vacío.</translation>
    </message>
    <message>
        <source>The share of the strength that the ordinary bars give. More makes the loops fatter.</source>
        <translation>La fracción de la resistencia que aporta el refuerzo ordinario. Cuanto mayor, más anchos los ciclos.</translation>
    </message>
    <message>
        <source>The shear at overstrength, %1, is above the %2 that García's eq. 3.32 allows this section with any hoops. The strength used here has no such limit, and the concrete may crush first.</source>
        <translation>El cortante con sobrerresistencia, %1, supera los %2 que la ec. 3.32 de García admite en esta sección con cualquier refuerzo transversal. La resistencia usada aquí no tiene ese límite, y el concreto puede aplastarse antes.</translation>
    </message>
    <message>
        <source>The shear modulus is taken as E/2.4.</source>
        <translation>El módulo de cortante se toma como E/2.4.</translation>
    </message>
    <message>
        <source>The sheet of the workbook that holds the record.</source>
        <translation>La hoja del libro que contiene el registro.</translation>
    </message>
    <message>
        <source>The shift of axial load between the columns did not settle.</source>
        <translation>La transferencia de carga axial entre las columnas no convergió.</translation>
    </message>
    <message>
        <source>The shortest period must be below the longest.</source>
        <translation>El periodo mínimo debe ser menor que el máximo.</translation>
    </message>
    <message>
        <source>The side that bending compresses: 0° is the top, 90° the right.</source>
        <translation>El lado que comprime la flexión: 0° es arriba y 90° la derecha.</translation>
    </message>
    <message>
        <source>The simplified method weighs members by their type. Level 1 weighs them by their area, and level 2 by their strength and ductility.</source>
        <translation>El método simplificado pondera los elementos por su tipo. El nivel 1 los pondera por su área, y el nivel 2 por su resistencia y ductilidad.</translation>
    </message>
    <message>
        <source>The site has no target spectrum to hold the records to.</source>
        <translation>El sitio no tiene un espectro objetivo con que comparar los registros.</translation>
    </message>
    <message>
        <source>The site's demand becomes the time histories of these records.</source>
        <translation>La demanda del sitio pasa a ser la de los análisis paso a paso con estos registros.</translation>
    </message>
    <message>
        <source>The size of the sheets.</source>
        <translation>El tamaño de las hojas.</translation>
    </message>
    <message>
        <source>The sizer gives one section to all the piers that have the same text here, or none.</source>
        <translation>El dimensionador da una misma sección a todas las pilas que tengan aquí el mismo texto, o ninguno.</translation>
    </message>
    <message>
        <source>The sizer needs a shape with a diameter or a depth that it can vary.</source>
        <translation>El dimensionador necesita una forma con un diámetro o un peralte que pueda variar.</translation>
    </message>
    <message>
        <source>The slenderness is %1. Above 100, magnified moments do not stand for a second-order analysis.</source>
        <translation>La esbeltez es %1. Por encima de 100, los momentos amplificados no sustituyen a un análisis de segundo orden.</translation>
    </message>
    <message>
        <source>The smaller</source>
        <translation>La menor</translation>
    </message>
    <message>
        <source>The smaller capacity governs</source>
        <translation>Rige la menor capacidad</translation>
    </message>
    <message>
        <source>The soil behind a back wall resists the deck once the gap has closed.</source>
        <translation>El suelo tras un muro de respaldo resiste al tablero una vez cerrada la holgura.</translation>
    </message>
    <message>
        <source>The specified strength, not the expected one.</source>
        <translation>La resistencia especificada, no la esperada.</translation>
    </message>
    <message>
        <source>The spectrum ends at %1. Beyond that it is extended at a constant velocity.</source>
        <translation>El espectro termina en %1. Más allá se prolonga con velocidad constante.</translation>
    </message>
    <message>
        <source>The spectrum gives the largest strength that reaches it.</source>
        <translation>El espectro da la mayor resistencia que la alcanza.</translation>
    </message>
    <message>
        <source>The spectrum is divided by the Q' that the code gives for this Q.</source>
        <translation>El espectro se divide entre el Q' que da la norma para este Q.</translation>
    </message>
    <message>
        <source>The spectrum is still rising at the period of %1, so a column that yields moves more than the rule of equal displacements gives. Check this column by time history.</source>
        <translation>El espectro aún asciende en el periodo de %1, por lo que una columna que fluye se desplaza más de lo que da la regla de iguales desplazamientos. Revise esta columna con un análisis paso a paso.</translation>
    </message>
    <message>
        <source>The spectrum “%1” is meant for strength design and lies well below the elastic spectrum of the site, so it understates displacements. Prefer an elastic one, such as the NTC's by site period.</source>
        <translation>El espectro «%1» está pensado para diseño por resistencia y queda muy por debajo del espectro elástico del sitio, por lo que subestima los desplazamientos. Prefiera uno elástico, como el de las NTC según el periodo del sitio.</translation>
    </message>
    <message>
        <source>The spectrum's table runs from %1 to %2. Outside that range its nearest row is used.</source>
        <translation>La tabla del espectro va de %1 a %2. Fuera de ese intervalo se usa su fila más cercana.</translation>
    </message>
    <message>
        <source>The spirals do not interlock: their centres are %1 apart, and they measure %2. Add a spiral.</source>
        <translation>Los zunchos no se traslapan: sus centros distan %1, y miden %2. Añada un zuncho.</translation>
    </message>
    <message>
        <source>The spirals nearly coincide: their centres are %1 apart. Use fewer, or a circle.</source>
        <translation>Los zunchos casi coinciden: sus centros distan %1. Use menos, o un círculo.</translation>
    </message>
    <message>
        <source>The stability coefficient P/(k·H): the share of the stiffness that the weight takes away. Zero leaves P-delta out.</source>
        <translation>El coeficiente de estabilidad P/(k·H): la fracción de la rigidez que quita el peso. Con cero se omite el efecto P-delta.</translation>
    </message>
    <message>
        <source>The start must come before the end, at %1.</source>
        <translation>El inicio debe ser anterior al final, en %1.</translation>
    </message>
    <message>
        <source>The start of the range over which the spectra are compared.</source>
        <translation>El inicio del intervalo en que se comparan los espectros.</translation>
    </message>
    <message>
        <source>The steel of the joint %1, which cracks and needs %2 of vertical stirrups.</source>
        <translation>El acero del nudo %1, que se agrieta y necesita %2 de estribos verticales.</translation>
    </message>
    <message>
        <source>The steel takes up nearly all of the core.</source>
        <translation>El acero ocupa casi todo el núcleo.</translation>
    </message>
    <message>
        <source>The stiffness after yield comes to %1, outside the range of Clough's rule, so %2 is used.</source>
        <translation>La rigidez posterior a la fluencia resulta de %1, fuera del intervalo de la regla de Clough, por lo que se usa %2.</translation>
    </message>
    <message>
        <source>The stiffness of a spring at each end of the deck. With 0 the end is free.</source>
        <translation>La rigidez de un resorte en cada extremo del tablero. Con 0 el extremo queda libre.</translation>
    </message>
    <message>
        <source>The strain of the extreme fibre, or of the farthest bar, at the nominal moment.</source>
        <translation>La deformación de la fibra extrema, o de la barra más alejada, en el momento nominal.</translation>
    </message>
    <message>
        <source>The strength, %1, is below the yield stress, %2.</source>
        <translation>La resistencia, %1, es menor que el esfuerzo de fluencia, %2.</translation>
    </message>
    <message>
        <source>The strength, over the force that cracks the member.</source>
        <translation>La resistencia entre la fuerza que agrieta el elemento.</translation>
    </message>
    <message>
        <source>The structure has no storey above number %1.</source>
        <translation>La estructura no tiene entrepisos arriba del número %1.</translation>
    </message>
    <message>
        <source>The study was cancelled, and only a part of it is shown.</source>
        <translation>El estudio se canceló y solo se muestra una parte.</translation>
    </message>
    <message>
        <source>The suite</source>
        <translation>El conjunto</translation>
    </message>
    <message>
        <source>The suite meets the code's rule for records.</source>
        <translation>El conjunto cumple la regla de la norma para los registros.</translation>
    </message>
    <message>
        <source>The suite of records falls short</source>
        <translation>El conjunto de registros es insuficiente</translation>
    </message>
    <message>
        <source>The suite of records for %1</source>
        <translation>El conjunto de registros para %1</translation>
    </message>
    <message>
        <source>The sum of the widths of the flexural cracks, over the widest.</source>
        <translation>La suma de los anchos de las grietas de flexión, entre el de la más ancha.</translation>
    </message>
    <message>
        <source>The table has both points and commas for decimal marks.</source>
        <translation>La tabla tiene tanto puntos como comas como marca decimal.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation>La tabla tiene más del límite de %1 columnas.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 rows.</source>
        <translation>La tabla tiene más del límite de %1 filas.</translation>
    </message>
    <message>
        <source>The table has no column for the damage level or the crack width.</source>
        <translation>La tabla no tiene columna de nivel de daño ni de ancho de grieta.</translation>
    </message>
    <message>
        <source>The table has torsion, which is not checked.</source>
        <translation>La tabla tiene torsión, que no se revisa.</translation>
    </message>
    <message>
        <source>The target spectrum is zero within the range of periods.</source>
        <translation>El espectro objetivo se anula dentro del intervalo de periodos.</translation>
    </message>
    <message>
        <source>The tendon at (%1, %2) is not within the concrete.</source>
        <translation>El tendón en (%1, %2) no está dentro del concreto.</translation>
    </message>
    <message>
        <source>The text from line %1 on was left out: “%2”.</source>
        <translation>Se omitió el texto a partir de la línea %1: «%2».</translation>
    </message>
    <message>
        <source>The time between samples, where a file does not state it.</source>
        <translation>El tiempo entre muestras, cuando el archivo no lo indica.</translation>
    </message>
    <message>
        <source>The time for which the ground then stays still.</source>
        <translation>El tiempo que el terreno permanece después en reposo.</translation>
    </message>
    <message>
        <source>The time history gives %1. Each cycle adds to the sway, until damping takes all that the ground puts in.</source>
        <translation>El análisis paso a paso da %1. Cada ciclo aumenta el desplazamiento, hasta que el amortiguamiento toma todo lo que aporta el suelo.</translation>
    </message>
    <message>
        <source>The time history of the bridge does not converge.</source>
        <translation>El análisis paso a paso del puente no converge.</translation>
    </message>
    <message>
        <source>The time of the first sample kept. It becomes time zero.</source>
        <translation>El instante de la primera muestra que se conserva. Pasa a ser el tiempo cero.</translation>
    </message>
    <message>
        <source>The time of the last sample kept. Leave it empty for the record's end.</source>
        <translation>El instante de la última muestra que se conserva. Déjelo vacío para llegar al final del registro.</translation>
    </message>
    <message>
        <source>The time steps are uneven, from %1 to %2 (line %3). The record was resampled at %4.</source>
        <translation>Los intervalos de tiempo son desiguales, de %1 a %2 (línea %3). El registro se remuestreó a %4.</translation>
    </message>
    <message>
        <source>The title of the project and of its report.</source>
        <translation>El título del proyecto y de su informe.</translation>
    </message>
    <message>
        <source>The top is pushed to the peak and let back slowly. With what force does the pier pull itself back? What lean is left, and what would an elastoplastic pier keep?</source>
        <translation>La cabeza se empuja hasta el máximo y se deja volver despacio. ¿Con qué fuerza se endereza la pila? ¿Qué desplomo queda, y cuál conservaría una pila elastoplástica?</translation>
    </message>
    <message>
        <source>The top is pushed to the peak. Find the stiffness with which it unloads, and the lean that is left.</source>
        <translation>La cabeza se empuja hasta el máximo. Calcule la rigidez con que descarga y el desplomo que queda.</translation>
    </message>
    <message>
        <source>The totals at line %1 were left out.</source>
        <translation>Se omitieron los totales de la línea %1.</translation>
    </message>
    <message>
        <source>The traffic present during the earthquake. García takes 100 kgf/m².</source>
        <translation>El tránsito presente durante el sismo. García toma 100 kgf/m².</translation>
    </message>
    <message>
        <source>The tributary weight along the bridge, where it differs from the one across.</source>
        <translation>El peso tributario longitudinal, si difiere del transversal.</translation>
    </message>
    <message>
        <source>The two components must have one time step, and they have %1 and %2.</source>
        <translation>Las dos componentes deben tener el mismo intervalo de tiempo, y tienen %1 y %2.</translation>
    </message>
    <message>
        <source>The two-level method covers cantilevers that bend along their depth.</source>
        <translation>El método de dos niveles abarca voladizos que se flexionan en la dirección de su peralte.</translation>
    </message>
    <message>
        <source>The two-level method covers solid circles and rectangles without tendons.</source>
        <translation>El método de dos niveles abarca círculos y rectángulos macizos sin tendones.</translation>
    </message>
    <message>
        <source>The ultimate strain must be above the hardening strain, %1.</source>
        <translation>La deformación última debe ser mayor que la de endurecimiento, %1.</translation>
    </message>
    <message>
        <source>The unit of the accelerations, where a file does not state it.</source>
        <translation>La unidad de las aceleraciones, cuando el archivo no la indica.</translation>
    </message>
    <message>
        <source>The unit of the numbers in that column.</source>
        <translation>La unidad de los números de esa columna.</translation>
    </message>
    <message>
        <source>The units of the report, whatever those of the window.</source>
        <translation>Las unidades del informe, sean cuales sean las de la ventana.</translation>
    </message>
    <message>
        <source>The units that numbers are shown and typed in. The project does not change.</source>
        <translation>Las unidades en que se muestran y se escriben los números. El proyecto no cambia.</translation>
    </message>
    <message>
        <source>The value at which the charts cut through the study.</source>
        <translation>El valor en que las gráficas cortan el estudio.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>El valor no es un número finito.</translation>
    </message>
    <message>
        <source>The value that the scaled record is to have.</source>
        <translation>El valor que debe tener el registro escalado.</translation>
    </message>
    <message>
        <source>The values as the file has them</source>
        <translation>Los valores tal como están en el archivo</translation>
    </message>
    <message>
        <source>The verdict is the worst over the records that count.</source>
        <translation>El dictamen es el peor entre los registros que cuentan.</translation>
    </message>
    <message>
        <source>The verdicts above are of the undamaged columns. The assessment of the damage finds:</source>
        <translation>Los dictámenes anteriores corresponden a las columnas sin daño. La evaluación del daño encuentra:</translation>
    </message>
    <message>
        <source>The vertical legs of one set of stirrups.</source>
        <translation>Las ramas verticales de un juego de estribos.</translation>
    </message>
    <message>
        <source>The visit</source>
        <translation>La visita</translation>
    </message>
    <message>
        <source>The void's greatest size, over the wall</source>
        <translation>La mayor dimensión del hueco, entre la pared</translation>
    </message>
    <message>
        <source>The wall is so thick that it leaves no void.</source>
        <translation>La pared es tan gruesa que no deja hueco.</translation>
    </message>
    <message>
        <source>The wall is too thin: its cover, hoops and bars take %1.</source>
        <translation>La pared es demasiado delgada: su recubrimiento, estribos y barras ocupan %1.</translation>
    </message>
    <message>
        <source>The web may crush</source>
        <translation>El alma puede aplastarse</translation>
    </message>
    <message>
        <source>The webs are only %1 of the section, and the shear model was not tested on such shapes. The shear strength shown counts the webs alone, as the capacity check does.</source>
        <translation>Las almas son solo el %1 de la sección, y el modelo de cortante no se ensayó con esas formas. La resistencia a cortante que se muestra cuenta solo las almas, como la revisión de capacidad.</translation>
    </message>
    <message>
        <source>The weight of all that stands on the inspected members.</source>
        <translation>El peso de todo lo que descansa en los elementos revisados.</translation>
    </message>
    <message>
        <source>The weight of the dissipated energy in Park and Ang's index.</source>
        <translation>El peso de la energía disipada en el índice de Park y Ang.</translation>
    </message>
    <message>
        <source>The weight that gives the period. Left empty, it is the tributary weight of each direction.</source>
        <translation>El peso que da el periodo. Si se deja vacío, es el peso tributario de cada dirección.</translation>
    </message>
    <message>
        <source>The weight that gives the seismic force, in both directions unless the next is given. Left empty, it follows from the spans, the cap beam and half the columns.</source>
        <translation>El peso que da la fuerza sísmica, en ambas direcciones salvo que se dé el siguiente. Si se deja vacío, resulta de los claros, el cabezal y la mitad de las columnas.</translation>
    </message>
    <message>
        <source>The whole scene as PNG…</source>
        <translation>Toda la escena en PNG…</translation>
    </message>
    <message>
        <source>The width of the widest crack that the earthquake left.</source>
        <translation>El ancho de la grieta mayor que dejó el sismo.</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>No se puede crear el libro: %1</translation>
    </message>
    <message>
        <source>The workbook has several sheets. Choose one of: %1.</source>
        <translation>El libro tiene varias hojas. Elija una de: %1.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet and save it again.</source>
        <translation>El libro está dañado. Ábralo en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>The worse of the level seen and that of the crack.</source>
        <translation>El peor entre el nivel observado y el de la grieta.</translation>
    </message>
    <message>
        <source>The worst %1 of %2 combinations: %3</source>
        <translation>Las peores %1 de %2 combinaciones: %3</translation>
    </message>
    <message>
        <source>The worst checks</source>
        <translation>Las peores revisiones</translation>
    </message>
    <message>
        <source>Their lengths from the first abutment, as a list.</source>
        <translation>Sus longitudes desde el primer estribo, como lista.</translation>
    </message>
    <message>
        <source>Their mean, with one factor</source>
        <translation>Su media, con un solo factor</translation>
    </message>
    <message>
        <source>Their places in the list on the Motions page, such as 1; 3. If empty, all of them.</source>
        <translation>Sus lugares en la lista de la página Sismos, como 1; 3. Si se deja vacío, todos.</translation>
    </message>
    <message>
        <source>There are %1 labels, which need five forces each, and %2 forces.</source>
        <translation>Hay %1 etiquetas, que necesitan cinco fuerzas cada una, y %2 fuerzas.</translation>
    </message>
    <message>
        <source>There are %1 periods and %2 ordinates.</source>
        <translation>Hay %1 periodos y %2 ordenadas.</translation>
    </message>
    <message>
        <source>There are more than the limit of %1 load cases.</source>
        <translation>Hay más casos de carga que el límite de %1.</translation>
    </message>
    <message>
        <source>There are no load cases under the captions.</source>
        <translation>No hay casos de carga bajo los encabezados.</translation>
    </message>
    <message>
        <source>There are no reservations.</source>
        <translation>No hay reservas.</translation>
    </message>
    <message>
        <source>There are no warnings.</source>
        <translation>No hay advertencias.</translation>
    </message>
    <message>
        <source>There is a step or a gap at a joint or an approach</source>
        <translation>Hay un escalón o una abertura en una junta o un acceso</translation>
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
        <source>There is no column %1: the file has %2.</source>
        <translation>No existe la columna %1: el archivo tiene %2.</translation>
    </message>
    <message>
        <source>There is no column number %1: the project has %2.</source>
        <translation>No existe la columna número %1: el proyecto tiene %2.</translation>
    </message>
    <message>
        <source>There is no measured loop yet. Load one from a text file.</source>
        <translation>Aún no hay ciclos medidos. Cárguelos desde un archivo de texto.</translation>
    </message>
    <message>
        <source>There is no pair of horizontal components.</source>
        <translation>No hay ningún par de componentes horizontales.</translation>
    </message>
    <message>
        <source>There is no pier in a bridge to size.</source>
        <translation>No hay pilas en un puente que dimensionar.</translation>
    </message>
    <message>
        <source>There is no record number %1: the project has %2.</source>
        <translation>No existe el registro número %1: el proyecto tiene %2.</translation>
    </message>
    <message>
        <source>There is no record to design for. Add one on the Motions page, or choose a spectrum.</source>
        <translation>No hay registro para el cual diseñar. Añada uno en la página Sismos, o elija un espectro.</translation>
    </message>
    <message>
        <source>There is no record, so the design is not verified by a time history.</source>
        <translation>No hay registros, así que el diseño no se comprueba con un análisis paso a paso.</translation>
    </message>
    <message>
        <source>There is no response to show yet. It needs a record, from the Motions page, and a column that can be analysed.</source>
        <translation>Aún no hay respuesta que mostrar. Hacen falta un registro, de la página Sismos, y una columna que pueda analizarse.</translation>
    </message>
    <message>
        <source>There is no section %1. The drawing has:%2</source>
        <translation>No existe la sección %1. El dibujo tiene:%2</translation>
    </message>
    <message>
        <source>There is no sheet “%1”. The workbook has: %2.</source>
        <translation>No existe la hoja «%1». El libro tiene: %2.</translation>
    </message>
    <message>
        <source>There is no such field.</source>
        <translation>No existe ese campo.</translation>
    </message>
    <message>
        <source>There is not enough memory to read this file.</source>
        <translation>No hay memoria suficiente para leer este archivo.</translation>
    </message>
    <message>
        <source>There is nothing to assess yet. Give a lean, an inspection or a crack.</source>
        <translation>Aún no hay nada que evaluar. Dé un desplomo, una inspección o una grieta.</translation>
    </message>
    <message>
        <source>There is nothing to fit to. Load a measured loop, or add the fibre column.</source>
        <translation>No hay a qué ajustar. Cargue ciclos medidos o añada la columna de fibras.</translation>
    </message>
    <message>
        <source>These analyses are for comparison. They take no part in any verdict.</source>
        <translation>Estos análisis son comparativos. No intervienen en ningún dictamen.</translation>
    </message>
    <message>
        <source>These are experiments with hysteresis. They take no part in any verdict.</source>
        <translation>Estos son experimentos de histéresis. No intervienen en ningún dictamen.</translation>
    </message>
    <message>
        <source>These are medians for elastoplastic systems on the soft soil of Mexico City, with wide scatter. A concrete or prestressed pier recentres more, so the formulas underrate its peak. Recalibrate them on your own column and records.</source>
        <translation>Son medianas de sistemas elastoplásticos en el suelo blando de la Ciudad de México, con gran dispersión. Una pila de concreto reforzado o presforzado se recentra más, así que las fórmulas subestiman su máximo. Recalíbrelas con su propia columna y sus registros.</translation>
    </message>
    <message>
        <source>These are the %1 most demanded of the project's %2 columns.</source>
        <translation>Estas son las %1 más demandadas de las %2 columnas del proyecto.</translation>
    </message>
    <message>
        <source>These cases make more than the limit of %1 combinations.</source>
        <translation>Estos casos dan más combinaciones que el límite de %1.</translation>
    </message>
    <message>
        <source>These columns were left out: %1.</source>
        <translation>Se omitieron estas columnas: %1.</translation>
    </message>
    <message>
        <source>These lists make %1 candidates. The limit is %2, on a map of up to 10000 cells.</source>
        <translation>Estas listas dan %1 candidatas. El límite es %2, en un mapa de hasta 10000 celdas.</translation>
    </message>
    <message>
        <source>These load cases are of no known kind, and were taken as already factored: %1.</source>
        <translation>Estos casos de carga no son de un tipo conocido, y se tomaron como ya factorizados: %1.</translation>
    </message>
    <message>
        <source>These loops give out energy, as no specimen does. Columns %1 and %2 seem to be swapped: the first must be the displacement, and the second the force.</source>
        <translation>Estos ciclos entregan energía, cosa que ningún espécimen hace. Las columnas %1 y %2 parecen intercambiadas: la primera debe ser el desplazamiento, y la segunda la fuerza.</translation>
    </message>
    <message>
        <source>These rules are meant for hoops that yield at %1, not above.</source>
        <translation>Estas reglas son para estribos que fluyen a %1, no más.</translation>
    </message>
    <message>
        <source>These rules are not meant for concrete stronger than %1.</source>
        <translation>Estas reglas no son para concreto de más de %1.</translation>
    </message>
    <message>
        <source>These rules ask for specified strengths, and the pier has expected ones.</source>
        <translation>Estas reglas piden resistencias especificadas, y la pila tiene las esperadas.</translation>
    </message>
    <message>
        <source>These rules cover round and rectangular columns with one layer of single bars and no tendons. Choose another code for this section.</source>
        <translation>Estas reglas cubren columnas circulares y rectangulares con un lecho de barras sencillas y sin tendones. Elija otra norma para esta sección.</translation>
    </message>
    <message>
        <source>These rules take the foundation as rigid.</source>
        <translation>Estas reglas toman la cimentación como rígida.</translation>
    </message>
    <message>
        <source>These rules take the top as free to turn, unless a cap beam joins several columns.</source>
        <translation>Estas reglas toman la cabeza como libre de girar, salvo que un cabezal una varias columnas.</translation>
    </message>
    <message>
        <source>They fill one layer before the next is begun.</source>
        <translation>Llenan una capa antes de empezar la siguiente.</translation>
    </message>
    <message>
        <source>They multiply each record's own scale: a list such as 1; 2, or from:to:count.</source>
        <translation>Multiplican la escala propia de cada registro: una lista como 1; 2, o desde:hasta:cantidad.</translation>
    </message>
    <message>
        <source>Thicker hoops: %1</source>
        <translation>Estribos más gruesos: %1</translation>
    </message>
    <message>
        <source>Thickest bar that the column can develop, in ksi</source>
        <translation>Barra más gruesa que la columna puede desarrollar, en ksi</translation>
    </message>
    <message>
        <source>Thickness of the wall.</source>
        <translation>Espesor de la pared.</translation>
    </message>
    <message>
        <source>This axial load leaves the section no strength in bending.</source>
        <translation>Esta carga axial deja a la sección sin resistencia a flexión.</translation>
    </message>
    <message>
        <source>This cannot be given with %1.</source>
        <translation>Esto no puede darse junto con %1.</translation>
    </message>
    <message>
        <source>This code designs by forces, and needs a design spectrum at the site.</source>
        <translation>Esta norma diseña por fuerzas y necesita un espectro de diseño en el sitio.</translation>
    </message>
    <message>
        <source>This code works out its own forces, from the pier's share of the bridge's weight. It does not use the bridge's modes.</source>
        <translation>Esta norma calcula sus propias fuerzas, con la parte del peso del puente que toca a la pila. No usa los modos del puente.</translation>
    </message>
    <message>
        <source>This column</source>
        <translation>Esta columna</translation>
    </message>
    <message>
        <source>This column fails with residual cracks of only %1, so narrow cracks do not show that it is sound, and the guide's table overrates it.</source>
        <translation>Esta columna falla con grietas residuales de solo %1, así que unas grietas finas no prueban que esté sana, y la tabla de la guía la sobrestima.</translation>
    </message>
    <message>
        <source>This column recentres so well that its lean says nothing of its peak. Assess it from its cracks.</source>
        <translation>Esta columna se recentra tan bien que su desplomo no dice nada de su máximo. Evalúela por sus grietas.</translation>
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
        <source>This file holds a spectrum, not an accelerogram.</source>
        <translation>Este archivo contiene un espectro, no un acelerograma.</translation>
    </message>
    <message>
        <source>This file holds no bridge.</source>
        <translation>Este archivo no contiene un puente.</translation>
    </message>
    <message>
        <source>This frequency is too low for so short a time step.</source>
        <translation>Esta frecuencia es demasiado baja para un intervalo de tiempo tan corto.</translation>
    </message>
    <message>
        <source>This is a DWG drawing. Save it as a binary or an ASCII DXF.</source>
        <translation>Este es un dibujo DWG. Guárdelo como DXF binario o ASCII.</translation>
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
        <source>This is miniSEED 3. Ask the data centre for miniSEED 2, or for SAC.</source>
        <translation>Este archivo es miniSEED 3. Pida al centro de datos miniSEED 2 o SAC.</translation>
    </message>
    <message>
        <source>This is not DXF: a group code is needed here, not “%1”.</source>
        <translation>Esto no es DXF: aquí se necesita un código de grupo, no «%1».</translation>
    </message>
    <message>
        <source>This is not a Cimbra project, or its beginning is damaged.</source>
        <translation>Este no es un proyecto de Cimbra, o su inicio está dañado.</translation>
    </message>
    <message>
        <source>This is not used when records are given.</source>
        <translation>Esto no se usa cuando se dan registros.</translation>
    </message>
    <message>
        <source>This is not valid JSON: “%1”. Check the quotes, commas and brackets here and just before.</source>
        <translation>Esto no es JSON válido: «%1». Revise las comillas, comas y llaves aquí y justo antes.</translation>
    </message>
    <message>
        <source>This is the response of the fibre column, which the verdict takes.</source>
        <translation>Esta es la respuesta de la columna de fibras, que es la que toma el dictamen.</translation>
    </message>
    <message>
        <source>This is the response of the oscillator. The verdict takes that of the fibre column.</source>
        <translation>Esta es la respuesta del oscilador. El dictamen toma la de la columna de fibras.</translation>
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
        <source>This kind of file cannot be read as a table. Save it as .xlsx, with no password, or as CSV.</source>
        <translation>Este tipo de archivo no se puede leer como tabla. Guárdelo como .xlsx, sin contraseña, o como CSV.</translation>
    </message>
    <message>
        <source>This needs --column.</source>
        <translation>Esto requiere --column.</translation>
    </message>
    <message>
        <source>This polyline does not have the number of vertices that it states.</source>
        <translation>Esta polilínea no tiene el número de vértices que declara.</translation>
    </message>
    <message>
        <source>This record has no other component. Choose Pair, or choose a suite from a folder.</source>
        <translation>Este registro no tiene otra componente. Elija Par, o elija un conjunto de una carpeta.</translation>
    </message>
    <message>
        <source>This row has %1 values, and the first has %2.</source>
        <translation>Esta fila tiene %1 valores, y la primera tiene %2.</translation>
    </message>
    <message>
        <source>This row has %1 values, and there are %2 captions.</source>
        <translation>Esta fila tiene %1 valores, y hay %2 encabezados.</translation>
    </message>
    <message>
        <source>This row has no value in column %1.</source>
        <translation>Esta fila no tiene valor en la columna %1.</translation>
    </message>
    <message>
        <source>This search holds the bridge's demand as it is now, and leaves out the records and the bridge's own checks. The sizer of the Bridge page lets them follow the section.</source>
        <translation>Esta búsqueda mantiene la demanda actual del puente, y omite los registros y las revisiones propias del puente. El dimensionador de la página Puente deja que sigan a la sección.</translation>
    </message>
    <message>
        <source>This study has %1 analyses, and the limit is %2. Use fewer values, or divide it.</source>
        <translation>Este estudio tiene %1 análisis y el límite es %2. Use menos valores o divídalo.</translation>
    </message>
    <message>
        <source>This study of %1 analyses needs %2 time steps, and the limit is %3. Short periods and long records need the most.</source>
        <translation>Este estudio de %1 análisis necesita %2 pasos de tiempo y el límite es %3. Los periodos cortos y los registros largos son los que más necesitan.</translation>
    </message>
    <message>
        <source>This text is in a code page that cannot be told from its bytes. Save the file as UTF-8.</source>
        <translation>Este texto está en una página de códigos que no puede deducirse de sus bytes. Guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>This would overwrite the original record.</source>
        <translation>Esto sobrescribiría el registro original.</translation>
    </message>
    <message>
        <source>This would replace the file given as %1. Give it another name.</source>
        <translation>Esto sustituiría el archivo dado como %1. Dele otro nombre.</translation>
    </message>
    <message>
        <source>Those beyond six bar diameters, a fifth of the section or 200 mm are passed over.</source>
        <translation>Se omiten las mayores que seis diámetros de barra, un quinto de la sección o 200 mm.</translation>
    </message>
    <message>
        <source>Those of the project, or one of its others.</source>
        <translation>Los del proyecto, o alguno de sus otros.</translation>
    </message>
    <message>
        <source>Three quarters of the buckling load of the cracked column</source>
        <translation>Tres cuartos de la carga de pandeo de la columna agrietada</translation>
    </message>
    <message>
        <source>Tick “Design at two levels” to find the bars that keep this section from yielding in a service earthquake, and the hoops that let it survive a rare one (Rivera and Meli, 2008).</source>
        <translation>Marque «Diseñar en dos niveles» para hallar las barras que evitan que esta sección fluya en un sismo de servicio, y los estribos que le permiten sobrevivir a uno extraordinario (Rivera y Meli, 2008).</translation>
    </message>
    <message>
        <source>Tick “Join the piers in a bridge” to put the project's piers under one continuous deck, or open the example “Viaduct on soft ground”.</source>
        <translation>Marque «Unir las pilas en un puente» para poner las pilas del proyecto bajo un tablero continuo, o abra el ejemplo «Viaducto en suelo blando».</translation>
    </message>
    <message>
        <source>Tick “Search for a column” to try every allowed size, bar and hoop against the code's checks, and rank those that pass by their cost.</source>
        <translation>Marque «Buscar una columna» para probar cada tamaño, barra y estribo permitidos con las revisiones de la norma, y ordenar por costo las que cumplen.</translation>
    </message>
    <message>
        <source>Ticked, the reinforcement is yours and is checked. Otherwise it is proposed.</source>
        <translation>Si se marca, el refuerzo es el suyo y se revisa. Si no, se propone.</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Estribos</translation>
    </message>
    <message>
        <source>Tight spacing: the steel at (%1, %2) is %3 clear of its neighbour, where %4 is usual.</source>
        <translation>Separación escasa: el acero en (%1, %2) deja %3 libres con su vecino, y lo usual es %4.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Time does not advance.</source>
        <translation>El tiempo no avanza.</translation>
    </message>
    <message>
        <source>Time goes back here, from %1 to %2.</source>
        <translation>Aquí el tiempo retrocede, de %1 a %2.</translation>
    </message>
    <message>
        <source>Time history</source>
        <translation>Análisis paso a paso</translation>
    </message>
    <message>
        <source>Time jumps here by %1, which is too far to bridge.</source>
        <translation>Aquí el tiempo salta %1, demasiado para interpolar.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Intervalo de tiempo</translation>
    </message>
    <message>
        <source>Time steps: %1, in %2. Threads: %3. Vectors: %4.</source>
        <translation>Pasos de tiempo: %1, en %2. Hilos: %3. Vectores: %4.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>To the right of the origin.</source>
        <translation>A la derecha del origen.</translation>
    </message>
    <message>
        <source>Together, the records pass the limit of %1 samples or %2 MiB. Choose fewer.</source>
        <translation>Juntos, los registros superan el límite de %1 muestras o %2 MiB. Elija menos.</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Cabeza</translation>
    </message>
    <message>
        <source>Top bar, hooked at both ends</source>
        <translation>Barra superior, con gancho en ambos extremos</translation>
    </message>
    <message>
        <source>Top bars</source>
        <translation>Lecho superior</translation>
    </message>
    <message>
        <source>Top moment factor</source>
        <translation>Factor por momento superior</translation>
    </message>
    <message>
        <source>Top of %1 under %2</source>
        <translation>Cabeza de %1 bajo %2</translation>
    </message>
    <message>
        <source>Top of %1 under %2, in each direction by itself</source>
        <translation>Cabeza de %1 bajo %2, en cada dirección por separado</translation>
    </message>
    <message>
        <source>Top: %1</source>
        <translation>Arriba: %1</translation>
    </message>
    <message>
        <source>Torsion constant</source>
        <translation>Constante de torsión</translation>
    </message>
    <message>
        <source>Total acceleration</source>
        <translation>Aceleración total</translation>
    </message>
    <message>
        <source>Total acceleration is that of the mass in a fixed frame. Relative values are seen from the ground.</source>
        <translation>La aceleración total es la de la masa en un marco fijo. Los valores relativos se miden desde el terreno.</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Tanteo</translation>
    </message>
    <message>
        <source>Triangular pulse</source>
        <translation>Pulso triangular</translation>
    </message>
    <message>
        <source>Tributary weight</source>
        <translation>Peso tributario</translation>
    </message>
    <message>
        <source>Tributary weight %1</source>
        <translation>Peso tributario %1</translation>
    </message>
    <message>
        <source>Tributary weight %1, as given</source>
        <translation>Peso tributario %1, dado</translation>
    </message>
    <message>
        <source>Trilinear</source>
        <translation>Trilineal</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Turn into a polygon, to reshape it</source>
        <translation>Convertir en polígono, para cambiar su forma</translation>
    </message>
    <message>
        <source>Turn of the neutral axis at failure</source>
        <translation>Giro del eje neutro en la falla</translation>
    </message>
    <message>
        <source>Turn of the neutral axis that brings the nominal moment along the bending angle</source>
        <translation>Giro del eje neutro que lleva el momento nominal al ángulo de flexión</translation>
    </message>
    <message>
        <source>Turned by %1 towards %2.</source>
        <translation>Girado %1 hacia %2.</translation>
    </message>
    <message>
        <source>Turning points</source>
        <translation>Puntos de retorno</translation>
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
        <source>Twice the ratio of the ties, which stands for that of a spiral</source>
        <translation>El doble de la cuantía de los estribos, que equivale a la de un zuncho</translation>
    </message>
    <message>
        <source>Two columns stand for the same thing, “%1”.</source>
        <translation>Dos columnas representan lo mismo, «%1».</translation>
    </message>
    <message>
        <source>Two directions are exported only with --model fibre.</source>
        <translation>Las dos direcciones solo se exportan con --model fibre.</translation>
    </message>
    <message>
        <source>Two earthquakes bring the same peak displacement, one in two cycles and the other in twenty. Can a check of the peak against the capacity tell them apart? Which harms this pier more?</source>
        <translation>Dos sismos producen el mismo desplazamiento máximo, uno en dos ciclos y el otro en veinte. ¿Puede distinguirlos una revisión del máximo contra la capacidad? ¿Cuál daña más a esta pila?</translation>
    </message>
    <message>
        <source>Two-column bent by Caltrans SDC 2.1</source>
        <translation>Marco de dos columnas según Caltrans SDC 2.1</translation>
    </message>
    <message>
        <source>Two-level design</source>
        <translation>Diseño en dos niveles</translation>
    </message>
    <message>
        <source>Two-level design after Rivera and Meli (synthetic survival motion)</source>
        <translation>Diseño en dos niveles según Rivera y Meli (sismo de supervivencia sintético)</translation>
    </message>
    <message>
        <source>Two-level design of %1</source>
        <translation>Diseño en dos niveles de %1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Type 2 is for sites ruled by earthquakes of magnitude 5.5 or less.</source>
        <translation>El tipo 2 es para sitios regidos por sismos de magnitud 5.5 o menor.</translation>
    </message>
    <message>
        <source>Type how far the top of the column leans. That gives the peak that it reached, its damage, and what to do with it.</source>
        <translation>Escriba el desplomo de la cabeza de la columna. Con él se obtienen el máximo que alcanzó, su daño y qué hacer con ella.</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escritas</translation>
    </message>
    <message>
        <source>Typed protocol</source>
        <translation>Protocolo escrito</translation>
    </message>
    <message>
        <source>Typed springs</source>
        <translation>Resortes dados</translation>
    </message>
    <message>
        <source>US</source>
        <translation>EE. UU.</translation>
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
        <source>Ultimate curvature</source>
        <translation>Curvatura última</translation>
    </message>
    <message>
        <source>Ultimate ductility</source>
        <translation>Ductilidad última</translation>
    </message>
    <message>
        <source>Ultimate ductility μu</source>
        <translation>Ductilidad última μu</translation>
    </message>
    <message>
        <source>Ultimate strain εsu</source>
        <translation>Deformación última εsu</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Bajo %1</translation>
    </message>
    <message>
        <source>Under %1 a column collapses at %2.</source>
        <translation>Bajo %1 una columna colapsa a los %2.</translation>
    </message>
    <message>
        <source>Under %1 the Park-Ang index is %2, and 1 stands for failure. The check is of the peak displacement alone, and does not allow for the wear of many cycles.</source>
        <translation>Con %1 el índice de Park y Ang es %2, y 1 representa la falla. La revisión atiende solo al desplazamiento máximo y no considera el deterioro por muchos ciclos.</translation>
    </message>
    <message>
        <source>Under %1 the column collapses at %2. %3</source>
        <translation>Con %1 la columna colapsa a los %2. %3</translation>
    </message>
    <message>
        <source>Under %1 the column loses all its strength at %2, and collapses.</source>
        <translation>Ante %1 la columna pierde toda su resistencia a los %2 y colapsa.</translation>
    </message>
    <message>
        <source>Under %1 the column moves more than %2, after which its bars may buckle as the load reverses. The capacity does not allow for that.</source>
        <translation>Con %1 la columna se desplaza más de %2, tras lo cual sus barras pueden pandearse al invertirse la carga. La capacidad no lo considera.</translation>
    </message>
    <message>
        <source>Under %1 the column passes its capacity. Shear failure, buckled bars and broken hoops are left out here, so the response beyond that point is not reliable.</source>
        <translation>Bajo %1 la columna rebasa su capacidad. Aquí se omiten la falla por cortante, el pandeo de las barras y la rotura de los estribos, así que la respuesta posterior no es confiable.</translation>
    </message>
    <message>
        <source>Under %1 the column passes its capacity. The response beyond that point only extends the rule, and is not reliable.</source>
        <translation>Ante %1 la columna rebasa su capacidad. La respuesta posterior solo prolonga la regla y no es confiable.</translation>
    </message>
    <message>
        <source>Under %1 the fibre column does not settle: even at the finest steps, halving them moves it by %2 of its peak.</source>
        <translation>Bajo %1 la columna de fibras no converge: aun con los pasos más finos, partirlos a la mitad la mueve %2 de su máximo.</translation>
    </message>
    <message>
        <source>Under %1 the fibre column is on the verge of collapse: even at the finest steps, their length decides whether it stands.</source>
        <translation>Bajo %1 la columna de fibras está al borde del colapso: aun con los pasos más finos, su longitud decide si queda en pie.</translation>
    </message>
    <message>
        <source>Under %1 the fibre column loses strength. %2.</source>
        <translation>Bajo %1 la columna de fibras pierde resistencia. %2.</translation>
    </message>
    <message>
        <source>Under an earthquake, compare the peaks, and then the leans that are left at the end. The pier that recentres may sway as far or farther, but it ends upright.</source>
        <translation>Ante un sismo, compare los máximos y luego los desplomos que quedan al final. La pila que se autocentra puede desplazarse igual o más, pero termina vertical.</translation>
    </message>
    <message>
        <source>Under this load the bars yield only after the cover has begun to spall. The idealised curve is then softer than the column, and its period longer.</source>
        <translation>Con esta carga las barras fluyen solo después de que el recubrimiento empieza a desprenderse. La curva idealizada es entonces más flexible que la columna, y su periodo más largo.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Unit of displacement</source>
        <translation>Unidad del desplazamiento</translation>
    </message>
    <message>
        <source>Unit of force</source>
        <translation>Unidad de la fuerza</translation>
    </message>
    <message>
        <source>Unit of the drawing:</source>
        <translation>Unidad del dibujo:</translation>
    </message>
    <message>
        <source>Unit of the forces</source>
        <translation>Unidad de las fuerzas</translation>
    </message>
    <message>
        <source>Unit of the moments</source>
        <translation>Unidad de los momentos</translation>
    </message>
    <message>
        <source>Unit of the ordinates</source>
        <translation>Unidad de las ordenadas</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>Unless a chapter says otherwise, the axial load stays constant, the foundation is rigid, each direction is shaken on its own, and bars are anchored and spliced so that they reach their strength. An input marked as a default was not entered by the designer.</source>
        <translation>Salvo que un capítulo indique otra cosa, la carga axial permanece constante, la cimentación es rígida, cada dirección se excita por separado, y las barras están ancladas y traslapadas de modo que alcanzan su resistencia. Un dato marcado «por omisión» no fue introducido por el diseñador.</translation>
    </message>
    <message>
        <source>Unless one is chosen here, the rule is fitted to the column's own capacity curve.</source>
        <translation>Si no se elige una aquí, la regla se ajusta a la curva de capacidad de la propia columna.</translation>
    </message>
    <message>
        <source>Unloading</source>
        <translation>Descarga</translation>
    </message>
    <message>
        <source>Unloading elastically, with its full stiffness.</source>
        <translation>Descarga elásticamente, con toda su rigidez.</translation>
    </message>
    <message>
        <source>Unloading exponent</source>
        <translation>Exponente de descarga</translation>
    </message>
    <message>
        <source>Unloading stiffness</source>
        <translation>Rigidez de descarga</translation>
    </message>
    <message>
        <source>Unloading with reduced stiffness.</source>
        <translation>Descarga con rigidez reducida.</translation>
    </message>
    <message>
        <source>Unpacked, the archive is larger than the limit of %1 MiB.</source>
        <translation>Descomprimido, el archivo supera el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Unticked, the foundation is rigid.</source>
        <translation>Sin marcar, la cimentación es rígida.</translation>
    </message>
    <message>
        <source>Untitled project</source>
        <translation>Proyecto sin título</translation>
    </message>
    <message>
        <source>Up to ductility</source>
        <translation>Hasta la ductilidad</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Used where Ec is left empty.</source>
        <translation>Se usa si Ec se deja vacío.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Vel.</source>
        <translation>Vel.</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Verdict by</source>
        <translation>Dictamen por</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>Verificación</translation>
    </message>
    <message>
        <source>Vertex</source>
        <translation>Vértice</translation>
    </message>
    <message>
        <source>Vertex at (%1, %2)</source>
        <translation>Vértice en (%1, %2)</translation>
    </message>
    <message>
        <source>Vertical leg</source>
        <translation>Rama vertical</translation>
    </message>
    <message>
        <source>Vertical legs</source>
        <translation>Ramas verticales</translation>
    </message>
    <message>
        <source>Vertical stirrups beside the joint, within half the beam's depth</source>
        <translation>Estribos verticales junto al nudo, dentro de medio peralte de la viga</translation>
    </message>
    <message>
        <source>Vertical stirrups of the joint</source>
        <translation>Estribos verticales del nudo</translation>
    </message>
    <message>
        <source>Vertical stirrups that the joint needs</source>
        <translation>Estribos verticales que necesita el nudo</translation>
    </message>
    <message>
        <source>Vertical stirrups within the joint</source>
        <translation>Estribos verticales dentro del nudo</translation>
    </message>
    <message>
        <source>Vertical stirrups, within Dc to each side of the column's axis</source>
        <translation>Estribos verticales, dentro de Dc a cada lado del eje de la columna</translation>
    </message>
    <message>
        <source>Vertical stress in the joint</source>
        <translation>Esfuerzo vertical en el nudo</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>Vertices of hole %1</source>
        <translation>Vértices del hueco %1</translation>
    </message>
    <message>
        <source>Vertices of the core</source>
        <translation>Vértices del núcleo</translation>
    </message>
    <message>
        <source>Vertices of the outline</source>
        <translation>Vértices del contorno</translation>
    </message>
    <message>
        <source>Viaduct on soft ground</source>
        <translation>Viaducto en suelo blando</translation>
    </message>
    <message>
        <source>Viaduct pier %1, with assumed reinforcement</source>
        <translation>Pila de viaducto %1, con refuerzo supuesto</translation>
    </message>
    <message>
        <source>Viaduct with unequal piers on soft ground</source>
        <translation>Viaducto con pilas desiguales en suelo blando</translation>
    </message>
    <message>
        <source>Viscous</source>
        <translation>Viscosa</translation>
    </message>
    <message>
        <source>Viscous damping, as a share of critical at the initial stiffness.</source>
        <translation>Amortiguamiento viscoso, como fracción del crítico con la rigidez inicial.</translation>
    </message>
    <message>
        <source>Voids within the outline.</source>
        <translation>Huecos dentro del contorno.</translation>
    </message>
    <message>
        <source>Volume of the hoops over that of the core. Left empty, it is that of the hoops as drawn.</source>
        <translation>Volumen de los estribos entre el del núcleo. Si se deja vacío, es el de los estribos dibujados.</translation>
    </message>
    <message>
        <source>Volumetric ratio of the hoops</source>
        <translation>Cuantía volumétrica de los estribos</translation>
    </message>
    <message>
        <source>Volumetric ratio of the spiral</source>
        <translation>Cuantía volumétrica del zuncho</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Pared</translation>
    </message>
    <message>
        <source>Wall with boundary columns</source>
        <translation>Muro con columnas de borde</translation>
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
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Weight along</source>
        <translation>Peso longitudinal</translation>
    </message>
    <message>
        <source>Weight carried</source>
        <translation>Peso soportado</translation>
    </message>
    <message>
        <source>Weight for period</source>
        <translation>Peso para el periodo</translation>
    </message>
    <message>
        <source>Weight of the cap beam, at 2400 kgf/m³</source>
        <translation>Peso del cabezal, a 2400 kgf/m³</translation>
    </message>
    <message>
        <source>Weight of the columns</source>
        <translation>Peso de las columnas</translation>
    </message>
    <message>
        <source>Weight of the energy β</source>
        <translation>Peso de la energía β</translation>
    </message>
    <message>
        <source>Weight on the pier</source>
        <translation>Peso sobre la pila</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>What ductility does the first push ask for? If the pier were then let back slowly, what lean would be left?</source>
        <translation>¿Qué ductilidad demanda el primer empujón? Si después la pila se dejara volver despacio, ¿qué desplomo quedaría?</translation>
    </message>
    <message>
        <source>What each column at overstrength brings to the footing and the cap beam</source>
        <translation>Lo que cada columna con sobrerresistencia transmite a la zapata y al cabezal</translation>
    </message>
    <message>
        <source>What is seen</source>
        <translation>Lo que se observa</translation>
    </message>
    <message>
        <source>What is shaken beside the column.</source>
        <translation>Lo que se somete al sismo junto a la columna.</translation>
    </message>
    <message>
        <source>What is shaken.</source>
        <translation>Lo que se somete al sismo.</translation>
    </message>
    <message>
        <source>What moves the top, or the ground.</source>
        <translation>Lo que mueve la cabeza, o el terreno.</translation>
    </message>
    <message>
        <source>What one column moves across the bridge. Left empty, it is the same as along it.</source>
        <translation>La que mueve una columna en sentido transversal al puente. Si se deja vacía, es igual a la longitudinal.</translation>
    </message>
    <message>
        <source>What piers choose this site and code by.</source>
        <translation>El nombre con que las pilas eligen este sitio y esta norma.</translation>
    </message>
    <message>
        <source>What stands on the column: its cap beam, bearings and deck.</source>
        <translation>Lo que descansa sobre la columna: su cabezal, sus apoyos y el tablero.</translation>
    </message>
    <message>
        <source>What the mean of the pairs must reach at every period.</source>
        <translation>Lo que debe alcanzar la media de los pares en cada periodo.</translation>
    </message>
    <message>
        <source>What the scaled record is to match.</source>
        <translation>Lo que debe igualar el registro escalado.</translation>
    </message>
    <message>
        <source>What would mend it</source>
        <translation>Qué lo corregiría</translation>
    </message>
    <message>
        <source>When each group fails in its turn</source>
        <translation>Cuando cada grupo falla a su turno</translation>
    </message>
    <message>
        <source>When the least ductile group fails</source>
        <translation>Cuando falla el grupo menos dúctil</translation>
    </message>
    <message>
        <source>When the short columns fail</source>
        <translation>Cuando fallan las columnas cortas</translation>
    </message>
    <message>
        <source>When the walls fail, or the columns alone</source>
        <translation>Cuando fallan los muros, o las columnas solas</translation>
    </message>
    <message>
        <source>Where the plot ends.</source>
        <translation>Dónde termina la gráfica.</translation>
    </message>
    <message>
        <source>Where the spectrum is to have the ordinate.</source>
        <translation>Dónde debe tener el espectro esa ordenada.</translation>
    </message>
    <message>
        <source>Where the strengths come from.</source>
        <translation>De dónde salen las resistencias.</translation>
    </message>
    <message>
        <source>Where η reaches zero. If empty, it is the column's displacement capacity.</source>
        <translation>Donde η llega a cero. Si se deja vacío, es la capacidad de desplazamiento de la columna.</translation>
    </message>
    <message>
        <source>Where, and how much</source>
        <translation>Dónde y cuánto</translation>
    </message>
    <message>
        <source>Whether each record meets the goal, or the mean of them all does.</source>
        <translation>Si cumple el objetivo cada registro, o la media de todos.</translation>
    </message>
    <message>
        <source>Whether the numbers run down the columns or along the rows.</source>
        <translation>Si los números corren hacia abajo por columnas o a lo largo de las filas.</translation>
    </message>
    <message>
        <source>Whether the records' spectra reach the design spectrum.</source>
        <translation>Si los espectros de los registros alcanzan el espectro de diseño.</translation>
    </message>
    <message>
        <source>Which of Blakeley's sets of constants to use.</source>
        <translation>Qué juego de constantes de Blakeley se usa.</translation>
    </message>
    <message>
        <source>Which of the project's columns are shown.</source>
        <translation>Qué columnas del proyecto se muestran.</translation>
    </message>
    <message>
        <source>Which of the project's piers stands here.</source>
        <translation>Cuál de las pilas del proyecto va aquí.</translation>
    </message>
    <message>
        <source>Who saw the damage.</source>
        <translation>Quién observó el daño.</translation>
    </message>
    <message>
        <source>Whole strain at which a tendon is taken to break.</source>
        <translation>Deformación total con la que se considera roto un tendón.</translation>
    </message>
    <message>
        <source>Whole suite</source>
        <translation>Todo el conjunto</translation>
    </message>
    <message>
        <source>Why prestress recentres</source>
        <translation>Por qué el presfuerzo autocentra</translation>
    </message>
    <message>
        <source>Widest gap between legs</source>
        <translation>Mayor separación entre ramas</translation>
    </message>
    <message>
        <source>Widest residual crack</source>
        <translation>Grieta residual mayor</translation>
    </message>
    <message>
        <source>Widest residual crack at failure</source>
        <translation>Grieta residual mayor en la falla</translation>
    </message>
    <message>
        <source>Widest spacing of the bars: 10 in up to a diameter of 5 ft, and then 12 in</source>
        <translation>Separación máxima de las barras: 10 in hasta un diámetro de 5 ft, y después 12 in</translation>
    </message>
    <message>
        <source>Widest spacing of the hoops</source>
        <translation>Separación máxima de los estribos</translation>
    </message>
    <message>
        <source>Widest spacing outside the hinges, for half their hoops</source>
        <translation>Separación máxima fuera de las articulaciones, para la mitad de sus estribos</translation>
    </message>
    <message>
        <source>Widest spacing that keeps the bars from buckling</source>
        <translation>Separación máxima que impide el pandeo de las barras</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Ancho en píxeles</translation>
    </message>
    <message>
        <source>Width of the webs, which alone carry the shear</source>
        <translation>Ancho de las almas, que resisten solas el cortante</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>Anchos</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Viento</translation>
    </message>
    <message>
        <source>Wire %1, %2</source>
        <translation>Alambre %1, %2</translation>
    </message>
    <message>
        <source>With P-delta</source>
        <translation>Con P-delta</translation>
    </message>
    <message>
        <source>With P-delta the column has no lateral strength left when it yields: it is too slender for this load.</source>
        <translation>Con P-delta a la columna no le queda resistencia lateral al fluir: es demasiado esbelta para esta carga.</translation>
    </message>
    <message>
        <source>With P-delta the lateral force falls below 80 % of the yield force before the section fails.</source>
        <translation>Con P-delta la fuerza lateral cae por debajo del 80 % de la de fluencia antes de que falle la sección.</translation>
    </message>
    <message>
        <source>With a measured crack or the aftershock check, it is there in any case.</source>
        <translation>Con una grieta medida o la revisión ante réplicas, se incluye de todos modos.</translation>
    </message>
    <message>
        <source>With a smooth spectrum, the demand of Ordaz and Pérez needs the ground's displacement.</source>
        <translation>Con un espectro suavizado, la demanda de Ordaz y Pérez necesita el desplazamiento del terreno.</translation>
    </message>
    <message>
        <source>With fewer than seven records, the percentiles and the dispersion mean little.</source>
        <translation>Con menos de siete registros, los percentiles y la dispersión significan poco.</translation>
    </message>
    <message>
        <source>With its second-order part, where d is the sway over the span</source>
        <translation>Con su parte de segundo orden, donde d es el desplazamiento en el claro</translation>
    </message>
    <message>
        <source>With more hoops in the hinges (%1), “%2” would fail, at %3: hoops change what a hinge asks of the rest. Allow no more than are drawn, or give that check more margin.</source>
        <translation>Con más estribos en las articulaciones (%1), «%2» no cumpliría, con %3: los estribos cambian lo que una articulación exige del resto. No permita más que los dibujados, o dé más margen a esa revisión.</translation>
    </message>
    <message>
        <source>With none, the core ends at the centreline of the hoops.</source>
        <translation>Si no hay, el núcleo termina en el eje de los estribos.</translation>
    </message>
    <message>
        <source>With several records</source>
        <translation>Con varios registros</translation>
    </message>
    <message>
        <source>With these sections no pier fails, and the columns cost %1.</source>
        <translation>Con estas secciones ninguna pila falla, y las columnas cuestan %1.</translation>
    </message>
    <message>
        <source>With β = 1 the force on the way back is zero, and the damping is %1. The elastoplastic pier has %2: recentring costs at least half of it.</source>
        <translation>Con β = 1 la fuerza al regresar es nula, y el amortiguamiento es de %1. La pila elastoplástica tiene %2: el autocentrado cuesta al menos la mitad.</translation>
    </message>
    <message>
        <source>Within the limits of the factor, the mean reaches only %1 of the target at %2.</source>
        <translation>Dentro de los límites del factor, la media solo alcanza el %1 del objetivo en %2.</translation>
    </message>
    <message>
        <source>Without P-delta</source>
        <translation>Sin P-delta</translation>
    </message>
    <message>
        <source>Work of the loop</source>
        <translation>Trabajo de los ciclos</translation>
    </message>
    <message>
        <source>Work of the rule</source>
        <translation>Trabajo de la regla</translation>
    </message>
    <message>
        <source>Work of the weight</source>
        <translation>Trabajo del peso</translation>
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
        <source>Worst ratio</source>
        <translation>Peor cociente</translation>
    </message>
    <message>
        <source>Worst ratio then</source>
        <translation>Peor cociente resultante</translation>
    </message>
    <message>
        <source>Write key=value, not “%1”.</source>
        <translation>Escriba clave=valor, no «%1».</translation>
    </message>
    <message>
        <source>Writing the drawing</source>
        <translation>Escribiendo el dibujo</translation>
    </message>
    <message>
        <source>Writing the frames</source>
        <translation>Escribiendo los cuadros</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Escrito en %1</translation>
    </message>
    <message>
        <source>Written: %1 and %2</source>
        <translation>Se escribieron %1 y %2</translation>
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
        <source>Yield acceleration</source>
        <translation>Aceleración de fluencia</translation>
    </message>
    <message>
        <source>Yield curvature</source>
        <translation>Curvatura de fluencia</translation>
    </message>
    <message>
        <source>Yield displacement</source>
        <translation>Desplazamiento de fluencia</translation>
    </message>
    <message>
        <source>Yield displacement of the bent</source>
        <translation>Desplazamiento de fluencia del marco</translation>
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
        <source>Yield force over weight. If empty, it is the column's.</source>
        <translation>Fuerza de fluencia entre el peso. Si se deja vacía, es la de la columna.</translation>
    </message>
    <message>
        <source>Yield force over weight: a list such as 0.1; 0.2, or from:to:count.</source>
        <translation>Fuerza de fluencia entre peso: una lista como 0.1; 0.2, o desde:hasta:cantidad.</translation>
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
        <translation>Fluyó</translation>
    </message>
    <message>
        <source>Yielding</source>
        <translation>Fluencia</translation>
    </message>
    <message>
        <source>Yielding and ductility</source>
        <translation>Fluencia y ductilidad</translation>
    </message>
    <message>
        <source>Yielding little by little: the stiffness fades as the force nears the strength.</source>
        <translation>Fluye poco a poco: la rigidez se pierde conforme la fuerza se acerca a la resistencia.</translation>
    </message>
    <message>
        <source>Yielding, while the force still rises slowly.</source>
        <translation>Fluye, mientras la fuerza aún sube lentamente.</translation>
    </message>
    <message>
        <source>Yielding: it moves on without taking more force.</source>
        <translation>Fluye: sigue desplazándose sin tomar más fuerza.</translation>
    </message>
    <message>
        <source>Your hand</source>
        <translation>Su mano</translation>
    </message>
    <message>
        <source>Your own factors</source>
        <translation>Factores propios</translation>
    </message>
    <message>
        <source>Zero bytes within the text were taken for padding.</source>
        <translation>Los bytes nulos dentro del texto se tomaron como relleno.</translation>
    </message>
    <message>
        <source>Zero-phase Butterworth filter of order %1, passing %2.</source>
        <translation>Filtro de Butterworth de fase cero y orden %1, que deja pasar %2.</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Zone and soil</source>
        <translation>Zona y terreno</translation>
    </message>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>a row of %1 numbers</source>
        <translation>una fila de %1 números</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>por encima de %1</translation>
    </message>
    <message>
        <source>across the bridge</source>
        <translation>en dirección transversal</translation>
    </message>
    <message>
        <source>add a bar</source>
        <translation>añadir una barra</translation>
    </message>
    <message>
        <source>add a member</source>
        <translation>añadir un elemento</translation>
    </message>
    <message>
        <source>add a model</source>
        <translation>añadir un modelo</translation>
    </message>
    <message>
        <source>add a suite of records</source>
        <translation>añadir un conjunto de registros</translation>
    </message>
    <message>
        <source>add a synthetic motion</source>
        <translation>añadir un movimiento sintético</translation>
    </message>
    <message>
        <source>add a tendon</source>
        <translation>añadir un tendón</translation>
    </message>
    <message>
        <source>add a vertex</source>
        <translation>añadir un vértice</translation>
    </message>
    <message>
        <source>against</source>
        <translation>contra</translation>
    </message>
    <message>
        <source>along the bridge</source>
        <translation>en dirección longitudinal</translation>
    </message>
    <message>
        <source>along the depth</source>
        <translation>según el peralte</translation>
    </message>
    <message>
        <source>along the width</source>
        <translation>según el ancho</translation>
    </message>
    <message>
        <source>another program has it open; close it there first</source>
        <translation>otro programa lo tiene abierto; ciérrelo allí primero</translation>
    </message>
    <message>
        <source>any direction</source>
        <translation>cualquier dirección</translation>
    </message>
    <message>
        <source>apply a column of the sizer</source>
        <translation>aplicar una columna del dimensionador</translation>
    </message>
    <message>
        <source>apply a remedy</source>
        <translation>aplicar un remedio</translation>
    </message>
    <message>
        <source>apply the proposed steel</source>
        <translation>aplicar el acero propuesto</translation>
    </message>
    <message>
        <source>apply the sizer's sections</source>
        <translation>aplicar las secciones del dimensionador</translation>
    </message>
    <message>
        <source>apply the two-level design</source>
        <translation>aplicar el diseño en dos niveles</translation>
    </message>
    <message>
        <source>area of all the tendons</source>
        <translation>área de todos los tendones</translation>
    </message>
    <message>
        <source>area of one bar</source>
        <translation>área de una barra</translation>
    </message>
    <message>
        <source>area of one leg of a hoop</source>
        <translation>área de una rama de estribo</translation>
    </message>
    <message>
        <source>area of the bars</source>
        <translation>área de las barras</translation>
    </message>
    <message>
        <source>area of the bars over that of the core</source>
        <translation>área de las barras entre la del núcleo</translation>
    </message>
    <message>
        <source>area of the column's bars</source>
        <translation>área de las barras de la columna</translation>
    </message>
    <message>
        <source>area of the core</source>
        <translation>área del núcleo</translation>
    </message>
    <message>
        <source>area of the legs at one level</source>
        <translation>área de las ramas en un nivel</translation>
    </message>
    <message>
        <source>area of the spiral's bar</source>
        <translation>área de la barra del zuncho</translation>
    </message>
    <message>
        <source>area of the tension steel</source>
        <translation>área del acero en tensión</translation>
    </message>
    <message>
        <source>area of the transformed section</source>
        <translation>área de la sección transformada</translation>
    </message>
    <message>
        <source>area that carries shear: that of the webs, in a hollow section</source>
        <translation>área que toma cortante: la de las almas, en una sección hueca</translation>
    </message>
    <message>
        <source>assessment</source>
        <translation>evaluacion</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>a %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>axial load</source>
        <translation>carga axial</translation>
    </message>
    <message>
        <source>axial load of the cap beam</source>
        <translation>carga axial del cabezal</translation>
    </message>
    <message>
        <source>axial load of the column</source>
        <translation>carga axial de la columna</translation>
    </message>
    <message>
        <source>axial load under gravity</source>
        <translation>carga axial por gravedad</translation>
    </message>
    <message>
        <source>axial load under the earthquake</source>
        <translation>carga axial por sismo</translation>
    </message>
    <message>
        <source>balanced index</source>
        <translation>índice balanceado</translation>
    </message>
    <message>
        <source>behaviour factor</source>
        <translation>factor de comportamiento sísmico</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>por debajo de %1</translation>
    </message>
    <message>
        <source>bottom bars</source>
        <translation>barras inferiores</translation>
    </message>
    <message>
        <source>buckling of a bar</source>
        <translation>pandeo de una barra</translation>
    </message>
    <message>
        <source>change of axial load per unit of shear</source>
        <translation>cambio de carga axial por unidad de cortante</translation>
    </message>
    <message>
        <source>change the layout</source>
        <translation>cambiar la disposición</translation>
    </message>
    <message>
        <source>clear height</source>
        <translation>altura libre</translation>
    </message>
    <message>
        <source>clear spacing of the hoops</source>
        <translation>separación libre de los estribos</translation>
    </message>
    <message>
        <source>close the lesson</source>
        <translation>cerrar la lección</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>cerrado</translation>
    </message>
    <message>
        <source>collapse</source>
        <translation>colapso</translation>
    </message>
    <message>
        <source>cover to the bar's centre or half the bars' spacing, whichever is less</source>
        <translation>recubrimiento al centro de la barra o media separación entre barras, el menor</translation>
    </message>
    <message>
        <source>cover to the centreline of the hoops</source>
        <translation>recubrimiento al eje de los estribos</translation>
    </message>
    <message>
        <source>cracked stiffness over the initial one</source>
        <translation>rigidez agrietada entre la inicial</translation>
    </message>
    <message>
        <source>crushing of the core</source>
        <translation>aplastamiento del núcleo</translation>
    </message>
    <message>
        <source>curvature at first yield</source>
        <translation>curvatura en la primera fluencia</translation>
    </message>
    <message>
        <source>curvature at the peak displacement</source>
        <translation>curvatura en el desplazamiento máximo</translation>
    </message>
    <message>
        <source>cy = %1</source>
        <translation>cy = %1</translation>
    </message>
    <message>
        <source>damping</source>
        <translation>amortiguamiento</translation>
    </message>
    <message>
        <source>dead load of the deck</source>
        <translation>carga muerta del tablero</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>borrar</translation>
    </message>
    <message>
        <source>demand %1 / capacity %2 = %3</source>
        <translation>demanda %1 / capacidad %2 = %3</translation>
    </message>
    <message>
        <source>depth of the cap beam</source>
        <translation>peralte del cabezal</translation>
    </message>
    <message>
        <source>depth of the core</source>
        <translation>peralte del núcleo</translation>
    </message>
    <message>
        <source>depth of the footing or the cap beam</source>
        <translation>peralte de la zapata o del cabezal</translation>
    </message>
    <message>
        <source>depth of the neutral axis</source>
        <translation>profundidad del eje neutro</translation>
    </message>
    <message>
        <source>depth of the section</source>
        <translation>peralte de la sección</translation>
    </message>
    <message>
        <source>depth over which hoops cross a crack</source>
        <translation>peralte en el que los estribos cruzan una grieta</translation>
    </message>
    <message>
        <source>design bond stress</source>
        <translation>esfuerzo de adherencia de diseño</translation>
    </message>
    <message>
        <source>design strength of the concrete</source>
        <translation>resistencia de diseño del concreto</translation>
    </message>
    <message>
        <source>design yield stress of the bars</source>
        <translation>esfuerzo de fluencia de diseño de las barras</translation>
    </message>
    <message>
        <source>design yield stress of the hoops</source>
        <translation>esfuerzo de fluencia de diseño de los estribos</translation>
    </message>
    <message>
        <source>diameter of a bar</source>
        <translation>diámetro de una barra</translation>
    </message>
    <message>
        <source>diameter of a hoop</source>
        <translation>diámetro de un estribo</translation>
    </message>
    <message>
        <source>diameter of the core</source>
        <translation>diámetro del núcleo</translation>
    </message>
    <message>
        <source>diameter of the section</source>
        <translation>diámetro de la sección</translation>
    </message>
    <message>
        <source>diameter to the hoops' centre line</source>
        <translation>diámetro al eje de los estribos</translation>
    </message>
    <message>
        <source>displacement</source>
        <translation>desplazamiento</translation>
    </message>
    <message>
        <source>distance from its centroid to the face in tension</source>
        <translation>distancia de su centroide a la cara en tensión</translation>
    </message>
    <message>
        <source>double</source>
        <translation>doble</translation>
    </message>
    <message>
        <source>drag a pier's height</source>
        <translation>arrastrar la altura de una pila</translation>
    </message>
    <message>
        <source>drag a span</source>
        <translation>arrastrar un claro</translation>
    </message>
    <message>
        <source>draw</source>
        <translation>dibujar</translation>
    </message>
    <message>
        <source>ductility at failure</source>
        <translation>ductilidad en la falla</translation>
    </message>
    <message>
        <source>duplicate the pier</source>
        <translation>duplicar la pila</translation>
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
        <source>effect of the axial load</source>
        <translation>efecto de la carga axial</translation>
    </message>
    <message>
        <source>effective depth</source>
        <translation>peralte efectivo</translation>
    </message>
    <message>
        <source>effective length</source>
        <translation>longitud efectiva</translation>
    </message>
    <message>
        <source>effectiveness of the confinement</source>
        <translation>efectividad del confinamiento</translation>
    </message>
    <message>
        <source>elastic displacement</source>
        <translation>desplazamiento elástico</translation>
    </message>
    <message>
        <source>elastic spectrum over the design one</source>
        <translation>espectro elástico entre el de diseño</translation>
    </message>
    <message>
        <source>end of the plateau</source>
        <translation>fin de la meseta</translation>
    </message>
    <message>
        <source>end of the spectrum's plateau</source>
        <translation>fin de la meseta del espectro</translation>
    </message>
    <message>
        <source>energy of the cycle</source>
        <translation>energía del ciclo</translation>
    </message>
    <message>
        <source>exercise-%1</source>
        <translation>ejercicio-%1</translation>
    </message>
    <message>
        <source>exercises</source>
        <translation>ejercicios</translation>
    </message>
    <message>
        <source>exponent of the biaxial rule</source>
        <translation>exponente de la regla biaxial</translation>
    </message>
    <message>
        <source>factor for a bundle</source>
        <translation>factor por paquete</translation>
    </message>
    <message>
        <source>factor for soil-structure interaction</source>
        <translation>factor por interacción suelo-estructura</translation>
    </message>
    <message>
        <source>factor of the spectrum</source>
        <translation>factor del espectro</translation>
    </message>
    <message>
        <source>factored axial load over the gross area</source>
        <translation>carga axial factorizada entre el área bruta</translation>
    </message>
    <message>
        <source>factored gravity load</source>
        <translation>carga gravitacional factorizada</translation>
    </message>
    <message>
        <source>fit the rule</source>
        <translation>ajustar la regla</translation>
    </message>
    <message>
        <source>flexure</source>
        <translation>flexión</translation>
    </message>
    <message>
        <source>for each</source>
        <translation>por cada</translation>
    </message>
    <message>
        <source>force at the ultimate displacement</source>
        <translation>fuerza en el desplazamiento último</translation>
    </message>
    <message>
        <source>force on the envelope at that peak</source>
        <translation>fuerza de la envolvente en ese máximo</translation>
    </message>
    <message>
        <source>fracture of a bar</source>
        <translation>fractura de una barra</translation>
    </message>
    <message>
        <source>fracture of a tendon</source>
        <translation>fractura de un tendón</translation>
    </message>
    <message>
        <source>frame</source>
        <translation>cuadro</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>given</source>
        <translation>dado</translation>
    </message>
    <message>
        <source>gravity load on one column</source>
        <translation>carga gravitacional en una columna</translation>
    </message>
    <message>
        <source>greater end moment</source>
        <translation>mayor momento de extremo</translation>
    </message>
    <message>
        <source>greatest size of the column</source>
        <translation>mayor dimensión de la columna</translation>
    </message>
    <message>
        <source>gross area</source>
        <translation>área bruta</translation>
    </message>
    <message>
        <source>gross moment of inertia</source>
        <translation>momento de inercia bruto</translation>
    </message>
    <message>
        <source>heavy</source>
        <translation>severo</translation>
    </message>
    <message>
        <source>height from the hinge to the point of no moment</source>
        <translation>altura de la articulación al punto de momento nulo</translation>
    </message>
    <message>
        <source>height of the column</source>
        <translation>altura de la columna</translation>
    </message>
    <message>
        <source>height of the columns</source>
        <translation>altura de las columnas</translation>
    </message>
    <message>
        <source>height that the hinges' moments act over</source>
        <translation>altura en que actúan los momentos de las articulaciones</translation>
    </message>
    <message>
        <source>hysteretic energy over the yield force times the yield displacement</source>
        <translation>energía histerética entre el producto de la fuerza y el desplazamiento de fluencia</translation>
    </message>
    <message>
        <source>idealised yield curvature</source>
        <translation>curvatura de fluencia idealizada</translation>
    </message>
    <message>
        <source>idealised yield moment</source>
        <translation>momento de fluencia idealizado</translation>
    </message>
    <message>
        <source>import a record</source>
        <translation>importar un registro</translation>
    </message>
    <message>
        <source>import a section</source>
        <translation>importar una sección</translation>
    </message>
    <message>
        <source>import a spectrum</source>
        <translation>importar un espectro</translation>
    </message>
    <message>
        <source>importance factor</source>
        <translation>factor de importancia</translation>
    </message>
    <message>
        <source>in the cap beam</source>
        <translation>en el cabezal</translation>
    </message>
    <message>
        <source>in the footing</source>
        <translation>en la zapata</translation>
    </message>
    <message>
        <source>index of ageing</source>
        <translation>índice de deterioro</translation>
    </message>
    <message>
        <source>index of the structure's shape</source>
        <translation>índice de configuración estructural</translation>
    </message>
    <message>
        <source>inspection</source>
        <translation>inspeccion</translation>
    </message>
    <message>
        <source>inspection-forms</source>
        <translation>formatos-de-inspeccion</translation>
    </message>
    <message>
        <source>instability under P-delta</source>
        <translation>inestabilidad por P-delta</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es una carpeta</translation>
    </message>
    <message>
        <source>its moment of inertia</source>
        <translation>su momento de inercia</translation>
    </message>
    <message>
        <source>k = %1, strength %2. RMS error %3, or %4 of the peak force. Work %5 against %6.</source>
        <translation>k = %1, resistencia de %2. Error RMS de %3, o %4 de la fuerza máxima. Trabajo de %5 contra %6.</translation>
    </message>
    <message>
        <source>lap %1</source>
        <translation>traslape %1</translation>
    </message>
    <message>
        <source>lean that is left</source>
        <translation>desplomo que queda</translation>
    </message>
    <message>
        <source>least size of the column</source>
        <translation>menor dimensión de la columna</translation>
    </message>
    <message>
        <source>least strength over the axial load</source>
        <translation>resistencia mínima entre la carga axial</translation>
    </message>
    <message>
        <source>legs that carry the shear</source>
        <translation>ramas que toman el cortante</translation>
    </message>
    <message>
        <source>length of a hoop</source>
        <translation>longitud de un estribo</translation>
    </message>
    <message>
        <source>lesser end moment</source>
        <translation>menor momento de extremo</translation>
    </message>
    <message>
        <source>light, from 80 %</source>
        <translation>leve, desde 80 %</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>live load</source>
        <translation>carga viva</translation>
    </message>
    <message>
        <source>load a measured loop</source>
        <translation>cargar ciclos medidos</translation>
    </message>
    <message>
        <source>load factor</source>
        <translation>factor de carga</translation>
    </message>
    <message>
        <source>loaded column</source>
        <translation>columna cargada</translation>
    </message>
    <message>
        <source>long axis of the core</source>
        <translation>eje mayor del núcleo</translation>
    </message>
    <message>
        <source>loss of strength</source>
        <translation>pérdida de resistencia</translation>
    </message>
    <message>
        <source>magnifier for the column's own curvature</source>
        <translation>factor de amplificación por la curvatura propia de la columna</translation>
    </message>
    <message>
        <source>magnifier of the sway moments</source>
        <translation>factor de amplificación de los momentos por desplazamiento lateral</translation>
    </message>
    <message>
        <source>margin</source>
        <translation>margen</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>masa</translation>
    </message>
    <message>
        <source>match a record</source>
        <translation>ajustar un registro</translation>
    </message>
    <message>
        <source>measured lean</source>
        <translation>desplomo medido</translation>
    </message>
    <message>
        <source>median of %1 records</source>
        <translation>mediana de %1 registros</translation>
    </message>
    <message>
        <source>median of %1 records, synthetic ones among them</source>
        <translation>mediana de %1 registros, con sintéticos entre ellos</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>reflejar</translation>
    </message>
    <message>
        <source>moderate, from 60 %</source>
        <translation>moderado, desde 60 %</translation>
    </message>
    <message>
        <source>modulus of the bars</source>
        <translation>módulo de las barras</translation>
    </message>
    <message>
        <source>modulus of the concrete</source>
        <translation>módulo del concreto</translation>
    </message>
    <message>
        <source>moment at first yield</source>
        <translation>momento en la primera fluencia</translation>
    </message>
    <message>
        <source>moment at the least eccentricity</source>
        <translation>momento con la excentricidad mínima</translation>
    </message>
    <message>
        <source>moment at the ultimate curvature</source>
        <translation>momento en la curvatura última</translation>
    </message>
    <message>
        <source>moment under gravity</source>
        <translation>momento por gravedad</translation>
    </message>
    <message>
        <source>moment under the earthquake</source>
        <translation>momento por sismo</translation>
    </message>
    <message>
        <source>move</source>
        <translation>mover</translation>
    </message>
    <message>
        <source>move the pier</source>
        <translation>mover la pila</translation>
    </message>
    <message>
        <source>neutral axis, c = %1</source>
        <translation>eje neutro, c = %1</translation>
    </message>
    <message>
        <source>no bound</source>
        <translation>sin cota</translation>
    </message>
    <message>
        <source>nominal axial strength at that eccentricity</source>
        <translation>resistencia axial nominal con esa excentricidad</translation>
    </message>
    <message>
        <source>nominal moment</source>
        <translation>momento nominal</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>no se indica</translation>
    </message>
    <message>
        <source>number of bars</source>
        <translation>número de barras</translation>
    </message>
    <message>
        <source>number of columns</source>
        <translation>número de columnas</translation>
    </message>
    <message>
        <source>number of cracks that share it</source>
        <translation>número de grietas entre las que se reparte</translation>
    </message>
    <message>
        <source>number of legs</source>
        <translation>número de ramas</translation>
    </message>
    <message>
        <source>number of storeys</source>
        <translation>número de pisos</translation>
    </message>
    <message>
        <source>one centimetre</source>
        <translation>un centímetro</translation>
    </message>
    <message>
        <source>one mode</source>
        <translation>un modo</translation>
    </message>
    <message>
        <source>open</source>
        <translation>abierto</translation>
    </message>
    <message>
        <source>open a lesson</source>
        <translation>abrir una lección</translation>
    </message>
    <message>
        <source>out of range: less than the lean</source>
        <translation>fuera de intervalo: menor que el desplomo</translation>
    </message>
    <message>
        <source>over 99 %</source>
        <translation>más del 99 %</translation>
    </message>
    <message>
        <source>overstrength factor</source>
        <translation>factor de sobrerresistencia</translation>
    </message>
    <message>
        <source>pair two components</source>
        <translation>emparejar dos componentes</translation>
    </message>
    <message>
        <source>peak displacement</source>
        <translation>desplazamiento máximo</translation>
    </message>
    <message>
        <source>peak displacement of the ground</source>
        <translation>desplazamiento máximo del terreno</translation>
    </message>
    <message>
        <source>period of the site</source>
        <translation>periodo del sitio</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>no hay permiso</translation>
    </message>
    <message>
        <source>pier</source>
        <translation>pila</translation>
    </message>
    <message>
        <source>plastic moment</source>
        <translation>momento plástico</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>gráfica</translation>
    </message>
    <message>
        <source>proposed</source>
        <translation>propuesto</translation>
    </message>
    <message>
        <source>radius of gyration</source>
        <translation>radio de giro</translation>
    </message>
    <message>
        <source>range of the displacement</source>
        <translation>amplitud total del desplazamiento</translation>
    </message>
    <message>
        <source>range of the force in the cycle</source>
        <translation>amplitud total de la fuerza en el ciclo</translation>
    </message>
    <message>
        <source>reach of the bars into the joint</source>
        <translation>penetración de las barras en el nudo</translation>
    </message>
    <message>
        <source>remove a model</source>
        <translation>quitar un modelo</translation>
    </message>
    <message>
        <source>remove members</source>
        <translation>quitar elementos</translation>
    </message>
    <message>
        <source>remove the load cases</source>
        <translation>quitar los casos de carga</translation>
    </message>
    <message>
        <source>remove the measured loop</source>
        <translation>quitar los ciclos medidos</translation>
    </message>
    <message>
        <source>remove the pier</source>
        <translation>quitar la pila</translation>
    </message>
    <message>
        <source>remove the record</source>
        <translation>quitar el registro</translation>
    </message>
    <message>
        <source>resize the bars</source>
        <translation>cambiar el diámetro de las barras</translation>
    </message>
    <message>
        <source>resize the section</source>
        <translation>cambiar el tamaño de la sección</translation>
    </message>
    <message>
        <source>restricted</source>
        <translation>restringido</translation>
    </message>
    <message>
        <source>rotate a pair</source>
        <translation>rotar un par</translation>
    </message>
    <message>
        <source>scale records</source>
        <translation>escalar registros</translation>
    </message>
    <message>
        <source>section</source>
        <translation>sección</translation>
    </message>
    <message>
        <source>several modes</source>
        <translation>varios modos</translation>
    </message>
    <message>
        <source>share of a strut's strength that cracks leave</source>
        <translation>parte de la resistencia de un puntal que dejan las grietas</translation>
    </message>
    <message>
        <source>share of it that P-delta may take</source>
        <translation>fracción de este que puede tomar el efecto P-delta</translation>
    </message>
    <message>
        <source>share of the earthquake across the bridge</source>
        <translation>fracción del sismo en la dirección transversal del puente</translation>
    </message>
    <message>
        <source>share of the earthquake in this direction</source>
        <translation>fracción del sismo en esta dirección</translation>
    </message>
    <message>
        <source>share of the load that is sustained</source>
        <translation>fracción de la carga que es sostenida</translation>
    </message>
    <message>
        <source>share of the prestress left after losses</source>
        <translation>fracción del presfuerzo que queda tras las pérdidas</translation>
    </message>
    <message>
        <source>share of the span ahead</source>
        <translation>fracción del claro siguiente</translation>
    </message>
    <message>
        <source>share of the span behind that this bent holds</source>
        <translation>fracción del claro anterior que soporta este marco</translation>
    </message>
    <message>
        <source>shear</source>
        <translation>cortante</translation>
    </message>
    <message>
        <source>shear after yielding</source>
        <translation>cortante tras la fluencia</translation>
    </message>
    <message>
        <source>shear from the analysis</source>
        <translation>cortante del análisis</translation>
    </message>
    <message>
        <source>short axis of the core</source>
        <translation>eje menor del núcleo</translation>
    </message>
    <message>
        <source>single</source>
        <translation>simple</translation>
    </message>
    <message>
        <source>size of the column</source>
        <translation>dimensión de la columna</translation>
    </message>
    <message>
        <source>slight, from 95 %</source>
        <translation>ligero, desde 95 %</translation>
    </message>
    <message>
        <source>slip of the lap</source>
        <translation>deslizamiento del traslape</translation>
    </message>
    <message>
        <source>spacing of the column's bars</source>
        <translation>separación de las barras de la columna</translation>
    </message>
    <message>
        <source>spacing of the hoops</source>
        <translation>separación de los estribos</translation>
    </message>
    <message>
        <source>spalling of the inner face</source>
        <translation>desprendimiento de la cara interior</translation>
    </message>
    <message>
        <source>span ahead</source>
        <translation>claro siguiente</translation>
    </message>
    <message>
        <source>span behind</source>
        <translation>claro anterior</translation>
    </message>
    <message>
        <source>spectral displacement</source>
        <translation>desplazamiento espectral</translation>
    </message>
    <message>
        <source>start a new pier</source>
        <translation>empezar con una pila nueva</translation>
    </message>
    <message>
        <source>steel ratio of the bars</source>
        <translation>cuantía de las barras</translation>
    </message>
    <message>
        <source>storey that is assessed</source>
        <translation>piso que se evalúa</translation>
    </message>
    <message>
        <source>strain at the strength of unconfined concrete</source>
        <translation>deformación en la resistencia del concreto no confinado</translation>
    </message>
    <message>
        <source>strength factor</source>
        <translation>factor de resistencia</translation>
    </message>
    <message>
        <source>strength factor for shear</source>
        <translation>factor de resistencia para cortante</translation>
    </message>
    <message>
        <source>strength of the concrete</source>
        <translation>resistencia del concreto</translation>
    </message>
    <message>
        <source>strength of the tendons</source>
        <translation>resistencia de los tendones</translation>
    </message>
    <message>
        <source>stress of the block</source>
        <translation>esfuerzo del bloque</translation>
    </message>
    <message>
        <source>study</source>
        <translation>estudio</translation>
    </message>
    <message>
        <source>sum of the squared clear gaps between the bars that ties hold</source>
        <translation>suma de los cuadrados de las distancias libres entre las barras sujetas por grapas</translation>
    </message>
    <message>
        <source>sway over the span</source>
        <translation>desplazamiento en el claro</translation>
    </message>
    <message>
        <source>take in members</source>
        <translation>incorporar elementos</translation>
    </message>
    <message>
        <source>take the load cases</source>
        <translation>tomar los casos de carga</translation>
    </message>
    <message>
        <source>tension of the column's bars</source>
        <translation>tensión de las barras de la columna</translation>
    </message>
    <message>
        <source>the code's fixed limit</source>
        <translation>el límite fijo de la norma</translation>
    </message>
    <message>
        <source>the depth</source>
        <translation>el peralte</translation>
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
        <source>the greater of the two confinements</source>
        <translation>el mayor de los dos confinamientos</translation>
    </message>
    <message>
        <source>the mean from %1 pairs on</source>
        <translation>la media a partir de %1 pares</translation>
    </message>
    <message>
        <source>the norm's limit</source>
        <translation>el límite de la norma</translation>
    </message>
    <message>
        <source>the number of samples</source>
        <translation>el número de muestras</translation>
    </message>
    <message>
        <source>the real numbers</source>
        <translation>el bloque de números reales</translation>
    </message>
    <message>
        <source>the row that opens the data</source>
        <translation>la fila que abre los datos</translation>
    </message>
    <message>
        <source>the scale of the counts</source>
        <translation>la escala de las cuentas</translation>
    </message>
    <message>
        <source>the steel ratio</source>
        <translation>la cuantía de acero</translation>
    </message>
    <message>
        <source>their anchorage in the joint</source>
        <translation>su anclaje en el nudo</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>no existe ese archivo o carpeta</translation>
    </message>
    <message>
        <source>top bars</source>
        <translation>barras superiores</translation>
    </message>
    <message>
        <source>turn into a polygon</source>
        <translation>convertir en polígono</translation>
    </message>
    <message>
        <source>ultimate curvature</source>
        <translation>curvatura última</translation>
    </message>
    <message>
        <source>ultimate strain of the bars</source>
        <translation>deformación última de las barras</translation>
    </message>
    <message>
        <source>ultimate strain of the hoops</source>
        <translation>deformación última de los estribos</translation>
    </message>
    <message>
        <source>under 1 %</source>
        <translation>menos del 1 %</translation>
    </message>
    <message>
        <source>unloaded column</source>
        <translation>columna descargada</translation>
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
        <source>viscous damping</source>
        <translation>amortiguamiento viscoso</translation>
    </message>
    <message>
        <source>volumetric ratio of the hoops</source>
        <translation>cuantía volumétrica de los estribos</translation>
    </message>
    <message>
        <source>weight for the period</source>
        <translation>peso para el periodo</translation>
    </message>
    <message>
        <source>weight of the energy</source>
        <translation>ponderación de la energía</translation>
    </message>
    <message>
        <source>whole depth</source>
        <translation>peralte total</translation>
    </message>
    <message>
        <source>width of the cap beam</source>
        <translation>ancho del cabezal</translation>
    </message>
    <message>
        <source>width of the core</source>
        <translation>ancho del núcleo</translation>
    </message>
    <message>
        <source>width of the deck</source>
        <translation>ancho del tablero</translation>
    </message>
    <message>
        <source>width of the section</source>
        <translation>ancho de la sección</translation>
    </message>
    <message>
        <source>with %1, %2</source>
        <translation>con %1, %2</translation>
    </message>
    <message>
        <source>with the greatest load</source>
        <translation>con la carga máxima</translation>
    </message>
    <message>
        <source>with the least load</source>
        <translation>con la carga mínima</translation>
    </message>
    <message>
        <source>yield</source>
        <translation>fluencia</translation>
    </message>
    <message>
        <source>yield force over weight</source>
        <translation>fuerza de fluencia entre el peso</translation>
    </message>
    <message>
        <source>yield strain of the bars</source>
        <translation>deformación de fluencia de las barras</translation>
    </message>
    <message>
        <source>yield stress of the bars</source>
        <translation>esfuerzo de fluencia de las barras</translation>
    </message>
    <message>
        <source>yield stress of the hoops</source>
        <translation>esfuerzo de fluencia de los estribos</translation>
    </message>
    <message>
        <source>Ø %1</source>
        <translation>Ø %1</translation>
    </message>
    <message>
        <source>Ø%1</source>
        <translation>Ø%1</translation>
    </message>
    <message>
        <source>Ø%1 @ %2</source>
        <translation>Ø%1 @ %2</translation>
    </message>
    <message>
        <source>Ø%1 at %2</source>
        <translation>Ø%1 a cada %2</translation>
    </message>
    <message>
        <source>η against crack width</source>
        <translation>η contra ancho de grieta</translation>
    </message>
    <message>
        <source>η against lean</source>
        <translation>η contra desplomo</translation>
    </message>
    <message>
        <source>η at the worse end of each level</source>
        <translation>η en el extremo desfavorable de cada nivel</translation>
    </message>
    <message>
        <source>η, ductile column</source>
        <translation>η, columna dúctil</translation>
    </message>
    <message>
        <source>η, for comparison</source>
        <translation>η, para comparar</translation>
    </message>
    <message>
        <source>η, other members</source>
        <translation>η, otros elementos</translation>
    </message>
    <message>
        <source>θ = %1</source>
        <translation>θ = %1</translation>
    </message>
    <message>
        <source>ξ = %1</source>
        <translation>ξ = %1</translation>
    </message>
    <message>
        <source>“%1” comes to %2, outside the range of the modified Blakeley rule, so %3 is used.</source>
        <translation>«%1» resulta %2, fuera del intervalo de la regla de Blakeley modificada, por lo que se usa %3.</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Write one of those.</source>
        <translation>«%1» puede significar %2 o %3. Escriba uno de los dos.</translation>
    </message>
    <message>
        <source>“%1” does not start with a factor and the name of a case.</source>
        <translation>«%1» no empieza con un factor y el nombre de un caso.</translation>
    </message>
    <message>
        <source>“%1” has no unit. Give one in the cell, or in brackets in the caption.</source>
        <translation>«%1» no tiene unidad. Indíquela en la celda, o entre paréntesis en el encabezado.</translation>
    </message>
    <message>
        <source>“%1” is not a damage level. The levels are 0, I, II, III, IV and V.</source>
        <translation>«%1» no es un nivel de daño. Los niveles son 0, I, II, III, IV y V.</translation>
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
        <source>“%1” is not a type of member. The types are: %2.</source>
        <translation>«%1» no es un tipo de elemento. Los tipos son: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a unit for this value. Use one of: %2.</source>
        <translation>«%1» no es una unidad para este valor. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a unit of acceleration.</source>
        <translation>«%1» no es una unidad de aceleración.</translation>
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
        <source>“%1” is there already. Choose another name.</source>
        <translation>«%1» ya existe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>“%1” mixes text and numbers. Each column must hold only numbers, or none.</source>
        <translation>«%1» mezcla texto y números. Cada columna debe contener solo números, o ninguno.</translation>
    </message>
    <message>
        <source>“%1” stands at more than one support. Duplicate it, so that each has its own verdict.</source>
        <translation>«%1» está en más de un apoyo. Duplíquela, para que cada uno tenga su dictamen.</translation>
    </message>
    <message>
        <source>“%1” was edited from %2 to %3.</source>
        <translation>«%1» se cambió de %2 a %3.</translation>
    </message>
    <message>
        <source>□ %1</source>
        <translation>□ %1</translation>
    </message>
    <message>
        <source>⚠ Two-level design, with reservations: %1</source>
        <translation>⚠ Diseño en dos niveles, con reservas: %1</translation>
    </message>
    <message>
        <source>⚠ Warnings for this pier: %1</source>
        <translation>⚠ Advertencias para esta pila: %1</translation>
    </message>
    <message>
        <source>✓ Passes: %1 · %2</source>
        <translation>✓ Cumple: %1 · %2</translation>
    </message>
    <message>
        <source>✓ Two-level design: %1</source>
        <translation>✓ Diseño en dos niveles: %1</translation>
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
    <message>
        <source>✗ No allowed bars and hoops pass every check. The nearest (%1) fails “%2” at %3. Allow other sizes, or change the section.</source>
        <translation>✗ Ninguna combinación permitida de barras y estribos cumple todas las revisiones. La más cercana (%1) no cumple «%2», con %3. Permita otros diámetros, o cambie la sección.</translation>
    </message>
    <message>
        <source>✗ The ratios are solved, but no allowed bars and hoops give them.</source>
        <translation>✗ Las cuantías están resueltas, pero ninguna combinación permitida de barras y estribos las da.</translation>
    </message>
</context>
</TS>
