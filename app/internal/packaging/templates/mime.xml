<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the extensions that no common program claims. Tables and meshes keep their own types. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-torsionscope-data">
    <comment>Data for persistent homology</comment>
    <sub-class-of type="text/plain"/>
    <icon name="torsionscope"/>
    <glob pattern="*.pers"/>
    <glob pattern="*.fsc"/>
    <glob pattern="*.distance_matrix"/>
    <glob pattern="*.lower_distance_matrix"/>
    <glob pattern="*.upper_distance_matrix"/>
  </mime-type>
</mime-info>
