/** Okabe and Ito's colours, which stay apart under each kind of colour blindness. */
export const COLOURS = {
  blue: '#0072b2',
  orange: '#e69f00',
  green: '#009e73',
  purple: '#cc79a7',
  red: '#d55e00',
  sky: '#56b4e9',
  black: '#000000',
  grey: '#8a8a8a',
};

export const RECEPTION_COLOURS = {
  direct: COLOURS.blue,
  multipath: COLOURS.sky,
  diffracted: COLOURS.orange,
  reflected: '#a8327d',
  blocked: COLOURS.grey,
};

/** Five stops of viridis, whose lightness alone tells the order. */
export const RAMP = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];
