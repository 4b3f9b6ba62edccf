/** Handlers that React calls for the native event of the same name. */
const DIRECT = `Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeToggle Blur CanPlay
  CanPlayThrough Cancel Change Click Close CompositionEnd CompositionStart CompositionUpdate ContextMenu Copy Cut
  Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop DurationChange Emptied Encrypted Ended Error
  Focus FullscreenChange FullscreenError GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load LoadStart
  LoadedData LoadedMetadata LostPointerCapture MouseDown MouseMove MouseOut MouseOver MouseUp Paste Pause Play
  Playing PointerCancel PointerDown PointerMove PointerOut PointerOver PointerUp Progress RateChange Reset Resize
  Scroll ScrollEnd Seeked Seeking Stalled Submit Suspend TimeUpdate Toggle TouchCancel TouchEnd TouchMove
  TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange Waiting Wheel`;

/** Handlers that React derives from other native events. */
const DERIVED: Record<string, string> = {
  BeforeInput: 'textInput keypress paste compositionend',
  Blur: 'focusout',
  Change: 'click input',
  DoubleClick: 'dblclick',
  Focus: 'focusin',
  MouseEnter: 'mouseout mouseover',
  MouseLeave: 'mouseout mouseover',
  PointerEnter: 'pointerout pointerover',
  PointerLeave: 'pointerout pointerover',
  Select: 'selectionchange keydown keyup mouseup contextmenu dragend',
};

/** For each native event, the props that React may call because of it. */
export function handlerPropsByEvent(): Map<string, string[]> {
  const table = new Map<string, string[]>();
  const add = (event: string, name: string): void => {
    table.set(event, [...(table.get(event) ?? []), `on${name}`, `on${name}Capture`]);
  };
  for (const name of DIRECT.split(/\s+/)) add(name.toLowerCase(), name);
  for (const [name, events] of Object.entries(DERIVED)) {
    for (const event of events.split(' ')) add(event, name);
  }
  return table;
}
