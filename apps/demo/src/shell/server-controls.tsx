import { useId } from 'react'
import type { Settings } from '../server/settings.ts'

interface Props {
  settings: Settings
  onChange(change: Partial<Settings>): void
}

export function ServerControls({ settings, onChange }: Props) {
  return (
    <section className="server" aria-labelledby="server">
      <div className="section-head">
        <h2 id="server">Server</h2>
        <span className="muted">mocked in this tab</span>
      </div>
      <Slider
        label="Latency"
        range={{ min: 0, max: 3000, step: 50 }}
        value={settings.latency}
        text={`${settings.latency} ms`}
        onChange={(latency) => onChange({ latency })}
      />
      <Slider
        label="Failure rate"
        range={{ min: 0, max: 1, step: 0.05 }}
        value={settings.failureRate}
        text={`${Math.round(settings.failureRate * 100)}%`}
        onChange={(failureRate) => onChange({ failureRate })}
      />
      <Slider
        label="Page-size cap"
        range={{ min: 2, max: 100, step: 1 }}
        value={settings.maxPerPage}
        text={`${settings.maxPerPage} rows`}
        onChange={(maxPerPage) => onChange({ maxPerPage })}
      />
      <Switch
        label="Other people are editing"
        isOn={settings.othersEditing}
        onChange={(othersEditing) => onChange({ othersEditing })}
      />
      <Switch
        label="No network"
        isOn={settings.offline}
        onChange={(offline) => onChange({ offline })}
      />
    </section>
  )
}

function Slider(props: {
  label: string
  range: { min: number; max: number; step: number }
  value: number
  text: string
  onChange(value: number): void
}) {
  const id = useId()
  return (
    <div className="slider">
      <label htmlFor={id}>{props.label}</label>
      <span aria-hidden="true">{props.text}</span>
      <input
        id={id}
        type="range"
        {...props.range}
        value={props.value}
        aria-valuetext={props.text}
        onChange={(event) => props.onChange(event.target.valueAsNumber)}
      />
    </div>
  )
}

function Switch(props: { label: string; isOn: boolean; onChange(isOn: boolean): void }) {
  return (
    <label className="switch">
      {props.label}
      <input
        type="checkbox"
        checked={props.isOn}
        onChange={(event) => props.onChange(event.target.checked)}
      />
    </label>
  )
}
