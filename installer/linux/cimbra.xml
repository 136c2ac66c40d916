<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cimbra-project">
    <comment>Cimbra project</comment>
    <comment xml:lang="es">Proyecto de Cimbra</comment>
    <icon name="cimbra"/>
    <glob pattern="*.cimbra"/>
    <magic priority="60"><match type="string" offset="0" value="CIMBRA-PROJECT"/></magic>
  </mime-type>
</mime-info>
