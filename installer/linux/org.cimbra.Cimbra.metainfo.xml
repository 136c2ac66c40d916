<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.cimbra.Cimbra</id>
  <name>Cimbra</name>
  <summary>Seismic design of concrete bridge columns</summary>
  <summary xml:lang="es">Diseño sísmico de columnas de concreto para puentes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Draw a section and watch its moment-curvature and force-displacement curves. Shake it with earthquakes, size it, and export a report that a checking engineer can follow.</p>
    <p xml:lang="es">Dibuje una sección y observe sus curvas momento-curvatura y fuerza-desplazamiento. Sométala a sismos, dimensiónela y exporte un informe que un revisor pueda seguir.</p>
  </description>
  <launchable type="desktop-id">cimbra.desktop</launchable>
  <provides>
    <binary>cimbra</binary>
    <binary>cimbra-cli</binary>
    <mediatype>application/x-cimbra-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
