# Writes the MAML help from the built cmdlets and their XML comments. A cmdlet or parameter without its comment is an error.
#   summary: the synopsis    remarks, para: the description    example: a sentence, then code    seealso: a related cmdlet
param(
    [Parameter(Mandatory)] [string] $Comments,
    [Parameter(Mandatory)] [string] $Destination
)

$ErrorActionPreference = 'Stop'
$module = Import-Module (Join-Path $PSScriptRoot .. .. OrderFilters.psd1) -PassThru
$members = @{}
$document = [xml]::new()
$document.Load($Comments)
foreach ($member in $document.doc.members.member) {
    $members[$member.name] = $member
}

$namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}
$common = [Management.Automation.Cmdlet]::CommonParameters

function Write-Element([string] $Name, $Content, [Collections.IDictionary] $Attributes) {
    $prefix, $localName = $Name -split ':'
    $writer.WriteStartElement($prefix, $localName, $namespaces[$prefix])
    foreach ($key in $Attributes.Keys) {
        $writer.WriteAttributeString($key, $Attributes[$key])
    }

    if ($Content -is [scriptblock]) { & $Content } else { $writer.WriteString($Content) }
    $writer.WriteEndElement()
}

function Write-Paragraphs([string] $Element, [string[]] $Paragraphs) {
    Write-Element $Element { foreach ($paragraph in $Paragraphs) { Write-Element maml:para ($paragraph.Trim() -replace '\s+', ' ') } }
}

function Get-Comment([string] $Id, [string] $Tag) {
    $nodes = $members[$Id] ? @($members[$Id].SelectNodes($Tag)) : @()
    $nodes.Count ? $nodes : (& { throw "The help needs an XML comment <$Tag> on $Id." })
}

function Get-TypeName([type] $Type) {
    ([Nullable]::GetUnderlyingType($Type) ?? $Type).Name
}

function Get-Choices($Parameter) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $type.IsEnum ? [Enum]::GetNames($type) : $Parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues
}

filter Select-Documented {
    if ($_.Name -notin $common -and -not $_.Attributes.Where({ $_ -is [Parameter] -and $_.DontShow })) {
        $_
    }
}

function Write-Parameter($Cmdlet, $Parameter) {
    $property = $Cmdlet.ImplementingType.GetProperty($Parameter.Name)
    $description = switch ($Parameter.Name) {
        WhatIf { 'Says which files would be written, and writes none.' }
        Confirm { 'Asks before writing each file.' }
        default { (Get-Comment "P:$($property.DeclaringType.FullName).$($property.Name)" summary).InnerText }
    }
    $default = $property -and -not $Parameter.IsMandatory ? $property.GetValue([Activator]::CreateInstance($Cmdlet.ImplementingType)) : $null
    $typeName = Get-TypeName $Parameter.ParameterType
    $attributes = [ordered] @{
        required      = "$($Parameter.IsMandatory)".ToLowerInvariant()
        globbing      = "$($Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }).Count -gt 0)".ToLowerInvariant()
        pipelineInput = $Parameter.ValueFromPipeline ? 'True (ByValue)' : 'False'
        position      = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
        aliases       = $Parameter.Aliases.Count ? $Parameter.Aliases -join ', ' : 'none'
    }
    Write-Element command:parameter -Attributes $attributes {
        Write-Element maml:name $Parameter.Name
        Write-Paragraphs maml:description $description
        if ($choices = Get-Choices $Parameter) {
            Write-Element command:parameterValueGroup { foreach ($choice in $choices) { Write-Element command:parameterValue $choice @{ required = 'false' } } }
        }

        if ($Parameter.ParameterType -ne [switch]) {
            Write-Element command:parameterValue $typeName @{ required = 'true' }
        }

        Write-Element dev:type { Write-Element maml:name $typeName }
        Write-Element dev:defaultValue ($null -eq $default ? 'None' : "$default")
    }
}

function Write-Example([Xml.XmlElement] $Example, [int] $Number) {
    $lines = $Example.SelectSingleNode('code').InnerText -split '\r?\n' -match '\S'
    $indent = $lines[0].Length - $lines[0].TrimStart().Length
    Write-Element command:example {
        Write-Element maml:title "Example ${Number}: $($Example.SelectSingleNode('text()').Value.Trim() -replace '\s+', ' ')"
        Write-Element dev:code (($lines -replace "^ {$indent}") -join "`n")
    }
}

function Write-Types([string] $Group, [string] $Item, [string[]] $Names) {
    Write-Element $Group { foreach ($typeName in $Names) { Write-Element $Item { Write-Element dev:type { Write-Element maml:name $typeName } } } }
}

function Write-Command($Cmdlet) {
    $id = "T:$($Cmdlet.ImplementingType.FullName)"
    $parameters = $Cmdlet.ParameterSets.Parameters | Select-Documented | Sort-Object Name -Unique
    $related = $members[$id].seealso.cref | ForEach-Object { $cmdletsById[$_] } | Where-Object { $_ }
    Write-Element command:command {
        Write-Element command:details {
            Write-Element command:name $Cmdlet.Name
            Write-Element command:verb $Cmdlet.Verb
            Write-Element command:noun $Cmdlet.Noun
            Write-Paragraphs maml:description (Get-Comment $id summary).InnerText
        }
        Write-Paragraphs maml:description (Get-Comment $id 'remarks/para | remarks[not(para)]').InnerText
        Write-Element command:syntax {
            foreach ($set in $Cmdlet.ParameterSets) {
                Write-Element command:syntaxItem {
                    Write-Element maml:name $Cmdlet.Name
                    $set.Parameters | Select-Documented | Sort-Object { $_.Position -lt 0 }, { -not $_.IsMandatory } -Stable |
                        ForEach-Object { Write-Parameter $Cmdlet $_ }
                }
            }
        }
        Write-Element command:parameters { foreach ($parameter in $parameters) { Write-Parameter $Cmdlet $parameter } }
        Write-Types command:inputTypes command:inputType ($parameters.Name -contains 'InputObject' ? $imageInputs : 'None')
        Write-Types command:returnValues command:returnValue ($Cmdlet.OutputType.Name -replace 'System.Void', 'None')
        Write-Element command:examples {
            $number = 0
            foreach ($example in Get-Comment $id example) { Write-Example $example (++$number) }
        }
        Write-Element command:relatedLinks {
            foreach ($link in @($related) + 'about_OrderFilters') { Write-Element maml:navigationLink { Write-Element maml:linkText $link } }
        }
    }
}

$imageInputs = 'OrderFilters.FilterImage', 'System.IO.FileInfo', 'System.String', 'System.Byte[]', 'System.IO.Stream', 'SixLabors.ImageSharp.Image'
$cmdlets = $module.ExportedCmdlets.Values | Sort-Object Name
$cmdletsById = @{}
$cmdlets | ForEach-Object { $cmdletsById["T:$($_.ImplementingType.FullName)"] = $_.Name }

$text = [IO.MemoryStream]::new()
$writer = [Xml.XmlWriter]::Create($text, [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; Encoding = [Text.UTF8Encoding]::new($false) })
$writer.WriteComment(' The build writes this file from the XML comments of the cmdlets. ')
$writer.WriteStartElement('helpItems', 'http://msh')
$writer.WriteAttributeString('schema', 'maml')
$namespaces.Keys | Sort-Object | ForEach-Object { $writer.WriteAttributeString('xmlns', $_, $null, $namespaces[$_]) }

# Should this fail, no old help is left to pass for new.
$null = [IO.Directory]::CreateDirectory((Split-Path $Destination))
[IO.File]::Delete($Destination)
$cmdlets | ForEach-Object { Write-Command $_ }
$writer.Dispose()
[IO.File]::WriteAllBytes($Destination, $text.ToArray())
