'use strict';

const LARGEST_ZOOM = 64;
const PIXEL_ZOOM = 24;
const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The pictures of one failure. They share one view: a zoom, and the image point in the middle of each pane. */
class Viewer {
  constructor(root) {
    this.root = root;
    this.figures = [...root.querySelectorAll('figure')];
    this.pane = root.querySelector('.pane');
    const images = [...root.querySelectorAll('img')];
    this.width = Math.max(...images.map(image => sizeOf(image).width));
    this.height = Math.max(...images.map(image => sizeOf(image).height));
    this.worst = 'x' in root.dataset ? { x: Number(root.dataset.x), y: Number(root.dataset.y) } : null;
    this.mark = null;
    root.classList.add('live');
    this.wireControls();
    root.querySelectorAll('.pane').forEach(pane => this.wirePane(pane));
    addEventListener('resize', () => this.layOut());
    this.isFitted = true;
    this.layOut();
  }

  wireControls() {
    const controls = this.root.querySelector('.controls');
    const slider = controls.querySelector('input');
    const zooms = {
      in: () => this.zoomAbout(this.center, this.zoom * 2),
      out: () => this.zoomAbout(this.center, this.zoom / 2),
      one: () => this.zoomAbout(this.center, 1),
      fit: () => { this.isFitted = true; this.layOut(); },
      worst: () => {
        this.center = { x: this.worst.x + 0.5, y: this.worst.y + 0.5 };
        this.zoomAbout(this.center, Math.max(this.zoom, PIXEL_ZOOM));
        this.inspect(this.worst);
      },
    };
    controls.hidden = false;
    controls.querySelector('[data-zoom="worst"]').hidden = !this.worst;
    controls.querySelectorAll('[data-view], label').forEach(control => { control.hidden = this.figures.length < 2; });
    controls.querySelectorAll('[data-zoom]').forEach(button => button.addEventListener('click', zooms[button.dataset.zoom]));
    controls.querySelectorAll('[data-view]').forEach(button => button.addEventListener('click', () => this.show(button.dataset.view)));
    this.set('split', `${slider.value}%`);
    slider.addEventListener('input', () => {
      this.set('split', `${slider.value}%`);
      this.show('slide');
    });
  }

  // Dragging moves the view. The wheel zooms only with Ctrl, so that the page can still be scrolled.
  wirePane(pane) {
    const pointAt = event => {
      const box = pane.getBoundingClientRect();
      return { x: (event.clientX - box.left - this.left) / this.zoom, y: (event.clientY - box.top - this.top) / this.zoom };
    };
    let grabbed = null;
    pane.addEventListener('pointerdown', event => {
      grabbed = pointAt(event);
      pane.setPointerCapture(event.pointerId);
    });
    pane.addEventListener('lostpointercapture', () => { grabbed = null; });
    pane.addEventListener('pointermove', event => {
      const point = pointAt(event);
      if (grabbed) {
        this.center = { x: this.center.x + grabbed.x - point.x, y: this.center.y + grabbed.y - point.y };
        this.draw();
      } else {
        this.inspect({ x: Math.floor(point.x), y: Math.floor(point.y) });
      }
    });
    pane.addEventListener('dblclick', event => this.zoomAbout(pointAt(event), this.zoom * 4));
    pane.addEventListener('wheel', event => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.zoomAbout(pointAt(event), this.zoom * (event.deltaY < 0 ? 1.25 : 0.8));
      }
    }, { passive: false });
  }

  show(view) {
    this.root.classList.toggle('slide', view === 'slide');
    this.root.querySelectorAll('[data-view]').forEach(button => button.setAttribute('aria-pressed', button.dataset.view === view));
    this.layOut();
  }

  layOut() {
    const height = clamp(this.pane.clientWidth * this.height / this.width, 160, innerHeight * 0.75);
    this.set('height', `${Math.round(height)}px`);
    this.fitZoom = Math.min(this.pane.clientWidth / this.width, this.pane.clientHeight / this.height, LARGEST_ZOOM);
    if (this.isFitted) {
      this.zoom = this.fitZoom;
      this.center = { x: this.width / 2, y: this.height / 2 };
    }
    this.draw();
  }

  /** Zooms so that an image point stays where it is on the screen. */
  zoomAbout(point, zoom) {
    const next = clamp(zoom, Math.min(this.fitZoom, 1), LARGEST_ZOOM);
    const ratio = this.zoom / next;
    this.center = { x: point.x + (this.center.x - point.x) * ratio, y: point.y + (this.center.y - point.y) * ratio };
    this.zoom = next;
    this.isFitted = false;
    this.draw();
  }

  draw() {
    this.center = { x: clamp(this.center.x, 0, this.width), y: clamp(this.center.y, 0, this.height) };
    this.left = Math.round(this.pane.clientWidth / 2 - this.center.x * this.zoom);
    this.top = Math.round(this.pane.clientHeight / 2 - this.center.y * this.zoom);
    this.set('zoom', this.zoom);
    this.set('left', `${this.left}px`);
    this.set('top', `${this.top}px`);
    this.root.classList.toggle('enlarged', this.zoom >= 2);
    this.root.classList.toggle('marked', this.mark !== null && this.zoom >= 6);
    this.root.querySelector('.scale').textContent = `${Math.round(this.zoom * 100)}%`;
    if (this.mark) {
      this.set('mark-left', `${this.left + this.mark.x * this.zoom}px`);
      this.set('mark-top', `${this.top + this.mark.y * this.zoom}px`);
      this.set('mark-size', `${this.zoom}px`);
    }
  }

  /** Marks a pixel, and writes its values above each picture. */
  inspect(pixel) {
    const isInside = pixel.x >= 0 && pixel.y >= 0 && pixel.x < this.width && pixel.y < this.height;
    this.mark = isInside ? pixel : null;
    for (const figure of this.figures) {
      const text = figure.classList.contains('difference') ? `x ${pixel.x}, y ${pixel.y}` : valuesAt(figure.querySelector('img'), pixel);
      figure.querySelector('output').textContent = isInside ? text : '';
    }
    this.draw();
  }

  set(name, value) {
    this.root.style.setProperty(`--${name}`, value);
  }
}

function clamp(value, lowest, highest) {
  return Math.max(lowest, Math.min(value, highest));
}

/** The frame's own size, which a reduced picture is shown at too. */
function sizeOf(image) {
  return { width: Number(image.getAttribute('width')), height: Number(image.getAttribute('height')) };
}

function valuesAt(image, { x, y }) {
  const { width, height } = sizeOf(image);
  if (x >= width || y >= height || image.naturalWidth !== width) {
    return '';
  }
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(image, x, y, 1, 1, 0, 0, 1, 1);
  const [red, green, blue, alpha] = probe.getImageData(0, 0, 1, 1).data;
  return `(${x}, ${y}): ${red} ${green} ${blue}${alpha < 255 ? `, alpha ${alpha}` : ''}`;
}

document.querySelectorAll('.viewer:has(img)').forEach(root => new Viewer(root));
