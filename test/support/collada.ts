/** From east, north and up, by the table of `up_axis` in the COLLADA specification. */
const AXES = {
  Z_UP: ([x, y, z]) => [x, y, z],
  Y_UP: ([x, y, z]) => [x, z, -y],
  X_UP: ([x, y, z]) => [z, -x, -y],
};

/** As modellers write it: both sides of each convex face, with normals, and in a part whose nodes undo each other. */
export function colladaOf(faces, { primitive = 'polylist', upAxis = 'Z_UP', unitM = 1 } = {}): string {
  const corners = [];
  const indexed = faces.map(([ring]) => ring.map((corner) => corners.push(AXES[upAxis](corner)) - 1));
  const fronts =
    primitive === 'triangles'
      ? indexed.flatMap((ring) => ring.slice(2).map((corner, at) => [ring[0], ring[at + 1], corner]))
      : indexed;
  const rings = fronts.flatMap((ring) => [ring, [ring[0], ...ring.slice(1).reverse()]]);
  const lists = rings.map((ring) => ring.map((corner) => `0 ${corner}`).join(' '));
  const isOneList = primitive === 'triangles' || primitive === 'polylist';
  return `<COLLADA version="1.4.1"><asset><unit meter="${unitM}"/><up_axis>${upAxis}</up_axis></asset>
<library_visual_scenes><visual_scene id="scene"><node><translate>5 0 0</translate><rotate>0 0 1 90</rotate>
  <instance_node url="#part"/></node></visual_scene></library_visual_scenes>
<library_nodes><node id="part"><matrix>0 1 0 0 -1 0 0 5 0 0 1 0 0 0 0 1</matrix><instance_geometry url="#shape"/></node></library_nodes>
<library_geometries><geometry id="shape"><mesh>
  <source id="corners"><float_array>${corners.flatMap((corner) => corner.map((m) => m / unitM)).join(' ')}</float_array></source>
  <source id="normals"><float_array>0 0 1</float_array></source>
  <vertices id="vertices"><input semantic="POSITION" source="#corners"/></vertices>
  <${primitive}><input semantic="NORMAL" source="#normals" offset="0"/><input semantic="VERTEX" source="#vertices" offset="1"/>
  ${primitive === 'polylist' ? `<vcount>${rings.map((ring) => ring.length).join(' ')}</vcount>` : ''}
  <p>${lists.join(isOneList ? ' ' : '</p><p>')}</p></${primitive}>
  <lines><input semantic="VERTEX" source="#vertices" offset="0"/><p>0 1</p></lines>
</mesh></geometry></library_geometries><scene><instance_visual_scene url="#scene"/></scene></COLLADA>`;
}
